import { singleByteTable } from '@x/codepages';
import { listEncodings } from '@x/encodings';
import { foldLetter, isOptionalMark, type LetterModel, ZERO } from '../src/model/format.ts';
import { families } from '../src/model/priors.ts';
import { add, frequenciesOf, normalized, sum } from './frequencies.ts';
import type { Source } from './sources.ts';
import { halfWidthWords, inLegacySpelling, inOtherSpelling } from './spelling.ts';

const ASCII = 'abcdefghijklmnopqrstuvwxyz';
/** A letter in fewer words than this is one of the foreign names in the sources. */
const RARE_LETTER = 2.5e-4;
/** The frequency, in words, with which a letter is taken to be followed by any letter at all. */
const SMOOTHING = 6e-4;
/** And the share of every row that is left to that chance. */
const LEAK = 0.008;

type Words = Map<string, number>;

/** A model for each language of the single-byte pages, after one for Latin letters in any language. */
export function trainLetters(sourcesOf: (tag: string) => Source[]): LetterModel[] {
  const tags = new Set(families.flatMap(({ languages }) => Object.keys(languages)));
  const models: LetterModel[] = [];
  const latin: Words = new Map();
  for (const tag of tags) {
    const repertoire = repertoireOf(tag);
    if (!repertoire) continue;
    const words = wordsOf(tag, sourcesOf(tag.replace('-visual', '')));
    const alphabet = tag === 'en' ? ASCII : alphabetOf(words, repertoire);
    models.push(modelOf(tag, alphabet, words, LEAK));
    if (!alphabet.startsWith(ASCII)) continue;
    for (const [word, share] of words) {
      add(latin, word.normalize('NFD').replace(/\p{M}/gu, ''), tag === 'en' ? 10 * share : share);
    }
  }
  // This one also has to pass identifiers and abbreviations.
  return [modelOf('und', ASCII, latin, 0.25), ...models];
}

/** For each single-byte page, the tags of the languages that it has nearly all the letters for. */
export function findSpellable(models: LetterModel[]): Record<string, string> {
  const spellable: Record<string, string> = {};
  for (const { name } of listEncodings()) {
    const table = singleByteTable(name);
    if (!table) continue;
    const fits = ({ alphabet }: LetterModel): boolean => {
      const letters = [...alphabet].filter((letter) => letter > 'z');
      return (
        letters.length > 0 &&
        letters.filter((letter) => table.includes(letter)).length >= 0.8 * letters.length
      );
    };
    spellable[name] = models
      .filter(fits)
      .map(({ tag }) => tag)
      .join(' ');
  }
  return spellable;
}

/** The pairs of the half-width katakana, U+FF61 to U+FF9F. */
export function trainHalfWidth(japanese: Source[]): string {
  const kana = String.fromCharCode(...Array.from({ length: 63 }, (_, index) => 0xff61 + index));
  const words = frequenciesOf(japanese, halfWidthWords);
  // They are mostly used for names, which the sources lack, and in which any syllable follows any.
  const syllables = kana.slice(kana.indexOf('ｱ'), kana.indexOf('ﾝ') + 1);
  for (const one of syllables) {
    for (const other of syllables) add(words, one + other + one + other, 1 / syllables.length ** 2);
  }
  // The estimate is too rough for fine steps to be worth their place in the bundle.
  return modelOf('ja', kana, words, 0.05).pairs.replace(/./g, (cost) =>
    cost >= 'g' ? 'i' : cost >= 'e' ? 'e' : cost,
  );
}

/** All the characters of the single-byte pages that a language is saved in. */
function repertoireOf(tag: string): string {
  return families
    .filter(({ languages }) => tag in languages)
    .flatMap(({ encodings }) => Object.keys(encodings).map((name) => singleByteTable(name) ?? ''))
    .join('');
}

function wordsOf(tag: string, sources: Source[]): Words {
  const fold = (word: string): string =>
    [...word]
      .filter((letter) => !isOptionalMark(letter))
      .map(foldLetter)
      .join('');
  const spelt = frequenciesOf(
    sources,
    (text) => inLegacySpelling(tag, text).match(/[\p{L}\p{M}]+/gu) ?? [],
  );
  const words: Words = new Map();
  for (const [word, share] of spelt) {
    const other = inOtherSpelling(tag, word);
    add(words, fold(word), share);
    if (other) add(words, fold(other), share / 5);
  }
  words.delete('');
  return normalized(words);
}

function alphabetOf(words: Words, repertoire: string): string {
  const shares = new Map<string, number>();
  for (const [word, share] of words) for (const letter of new Set(word)) add(shares, letter, share);
  const isLatin = (shares.get('a') ?? 0) > 0.15;
  const letters = [...shares]
    .filter(([letter]) => letter >= 'À' && repertoire.includes(letter))
    .filter(
      ([letter, share]) =>
        share > (isLatin ? RARE_LETTER : RARE_LETTER / 8) && letter < '\u0370' === isLatin,
    )
    .map(([letter]) => letter);
  return (isLatin ? ASCII : '') + letters.sort().join('');
}

function modelOf(tag: string, letters: string, allWords: Words, leak: number): LetterModel {
  const alphabet = ` ${letters}`;
  const words = normalized(
    new Map(
      [...allWords].filter(([word]) => [...word].every((letter) => letters.includes(letter))),
    ),
  );
  const rows = Array.from(alphabet, () => new Array<number>(alphabet.length).fill(0));
  for (const [word, share] of words) {
    let previous = 0;
    for (const letter of `${word} `) {
      const next = alphabet.indexOf(letter);
      rows[previous][next] += share;
      previous = next;
    }
  }
  const totals = rows.map(sum);
  const all = sum(totals);
  const pairs = rows.flatMap((row, previous) => {
    const spare = SMOOTHING + leak * totals[previous];
    return row.map((share, next) => {
      const chance = (share + (spare * totals[next]) / all) / (totals[previous] + spare);
      // Pairs of ASCII letters only hint at the language, so the rare ones need no telling apart.
      const ceiling = alphabet[previous] <= 'z' && alphabet[next] <= 'z' ? 7 : 10;
      return ZERO + Math.min(rounded(-Math.log(chance)), ceiling);
    });
  });
  const beyondAscii = sum([...words].map(([word, share]) => (/[^a-z]/.test(word) ? share : 0)));
  return {
    tag,
    alphabet,
    beyondAscii: Number(beyondAscii.toPrecision(2)),
    pairs: String.fromCharCode(...pairs),
  };
}

/** Rare pairs are poorly measured, so they get coarser steps, which keeps the bundle small. */
function rounded(cost: number): number {
  return cost < 4.5 ? Math.round(cost) : cost < 6 ? 5 : cost < 8.2 ? 7 : 10;
}
