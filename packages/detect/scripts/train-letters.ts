import { singleByteTable } from '@x/codepages';
import {
  baseOf,
  foldLetter,
  isOptionalMark,
  type LetterModel,
  packPairs,
  pairAt,
} from '../src/model/format.ts';
import { families, usageOf } from '../src/model/priors.ts';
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

/** The share of an accented letter's pairs that follow those of its base letter. */
const FROM_BASE = 0.08;
/** How many common words are listed for a language that 1% of files are in. */
const COMMON_WORDS = 13;

type Words = Map<string, number>;

/** A model for each language of the single-byte pages, after one for Latin letters in any language. */
export function trainLetters(sourcesOf: (tag: string) => Source[]): LetterModel[] {
  const tags = new Set(families.flatMap(({ languages }) => Object.keys(languages)));
  const models: LetterModel[] = [];
  const latin: Words = new Map();
  for (const tag of tags) {
    const repertoire = repertoireOf(tag);
    if (!repertoire) continue;
    const sources = sourcesOf(tag.replace('-visual', ''));
    const words = wordsOf(tag, sources);
    const alphabet = tag === 'en' ? ASCII : alphabetOf(words, repertoire);
    const model = modelOf(tag, alphabet, words, LEAK);
    models.push(model);
    if (!alphabet.startsWith(ASCII)) continue;
    model.words = commonWordsOf(model, words, sources);
    for (const [word, share] of words) {
      add(latin, word.normalize('NFD').replace(/\p{M}/gu, ''), tag === 'en' ? 10 * share : share);
    }
  }
  // This one also has to pass identifiers and abbreviations.
  return [modelOf('und', ASCII, latin, 0.25), ...models];
}

/** The words whose pairs understate them most, for the room that they take. */
function commonWordsOf(
  { tag, alphabet, pairs }: LetterModel,
  words: Words,
  sources: Source[],
): string {
  const vocabularies = sources.map(
    ({ texts }) =>
      new Set(
        texts
          .join(' ')
          .toLowerCase()
          .split(/\P{L}+/u),
      ),
  );
  const worthOf = (word: string, share: number): number => {
    const slots = Array.from(` ${word} `, (letter) => alphabet.indexOf(letter));
    const spread = vocabularies.filter((vocabulary) => vocabulary.has(word)).length;
    if (slots.includes(-1) || /^[a-z]$/.test(word) || word.length > 6) return 0;
    const cost = sum(
      slots.slice(1).map((slot, at) => pairAt(pairs, slots[at] * alphabet.length + slot)),
    );
    // A word beyond ASCII tells of the page itself, and one that a single source has, of its subject.
    const weight = (/[^a-z]/.test(word) ? 3 : 1) * spread ** 1.5;
    return (weight * share * Math.min(cost + Math.log(share), 5)) / slots.length;
  };
  return [...words]
    .map(([word, share]) => ({ word, share, worth: worthOf(word, share) }))
    .sort((a, b) => b.worth - a.worth)
    .slice(0, Math.round(COMMON_WORDS * usageOf(tag) ** 0.4))
    .sort((a, b) => b.share - a.share)
    .map(({ word }) => `${word} `)
    .join('');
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
  const { pairs } = modelOf('ja', kana, words, 0.05);
  const costs = Array.from({ length: 64 * 64 }, (_, index) => pairAt(pairs, index));
  return packPairs(costs.map((cost) => (cost > 5 ? 7 : Math.min(cost, 4))));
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
  lendFromBases(alphabet, rows);
  const totals = rows.map(sum);
  const all = sum(totals);
  const pairs = rows.flatMap((row, previous) => {
    const spare = SMOOTHING + leak * totals[previous];
    return row.map((share, next) => {
      const chance = (share + (spare * totals[next]) / all) / (totals[previous] + spare);
      // Pairs of ASCII letters only hint at the language, so the rare ones need no telling apart.
      const ceiling = alphabet[previous] <= 'z' && alphabet[next] <= 'z' ? 7 : 10;
      return Math.min(rounded(-Math.log(chance)), ceiling);
    });
  });
  const beyondAscii = sum([...words].map(([word, share]) => (/[^a-z]/.test(word) ? share : 0)));
  return {
    tag,
    alphabet,
    beyondAscii: Number(beyondAscii.toPrecision(2)),
    pairs: packPairs(pairs),
    words: '',
  };
}

/** An accented letter is met too seldom to show all its neighbours, so it takes some from its base letter. */
function lendFromBases(alphabet: string, rows: number[][]): void {
  if (!alphabet.startsWith(` ${ASCII}`)) return;
  for (let letter = 1 + ASCII.length; letter < alphabet.length; letter++) {
    const base = alphabet.indexOf(baseOf(alphabet[letter]));
    const share = (FROM_BASE * sum(rows[letter])) / sum(rows[base]);
    for (let other = 0; other <= ASCII.length; other++) {
      rows[letter][other] += share * rows[base][other];
      rows[other][letter] += share * rows[other][base];
    }
  }
}

/** Rare pairs are poorly measured, so they get coarser steps, which keeps the bundle small. */
function rounded(cost: number): number {
  return cost < 4.5 ? Math.round(cost) : cost < 6 ? 5 : cost < 8.2 ? 7 : 10;
}
