import { cjkCosts } from '../model/cjk-words.ts';
import { languages } from '../model/languages.ts';
import { type Spelling, spell } from '../model/letters.ts';
import { logAdd } from '../model/logarithms.ts';
import { costsOf } from '../model/mix.ts';
import { asPage, type Page } from '../model/pages.ts';
import { createTextCoster } from '../model/unicode-cost.ts';
import { lenientUtf8 } from '../structure/utf8.ts';
import type { Candidate } from './candidates.ts';
import type { LanguagePriors } from './language-priors.ts';
import { isAsciiLetter, isDigitAt, type Word } from './words.ts';

/**
 * What a candidate's text may be: one hypothesis for each of its languages, and one for a mix of all
 * languages, such as a list of names or an English text that quotes some.
 */
export interface Hypotheses {
  candidate: Candidate;
  priors: LanguagePriors;
  /** For each hypothesis, the logarithm of its prior and of how it has fared against noise so far. */
  scores: number[];
}

/** All that is known of one word before any candidate reads it. */
export interface WordInText extends Word {
  /** Its cost as bytes in no language. */
  noise: number;
  /** Whether no two bytes beyond ASCII touch anywhere, which is rare but in Latin script. */
  sparse: boolean;
  /** A number that no recent word has. */
  serial: number;
}

/** The gain of a word that is noise whatever the language. It bounds the harm that one can do. */
const OUTLIER = -10.8;
/** The costs of a word in a mix being beyond ASCII by a letter, and only by a symbol. */
const LETTER_IN_MIX = 0.9;
const SYMBOL_IN_MIX = 0.5;
const SPARSE_SCRIPT = 3;
const SPARSE_CJK = 2.5;
const SCRIPT_CHANGE = 6;
/** The cost of UTF-8 being in another script than Latin, and in one with no model. */
const OTHER_SCRIPT = 2;
const NO_MODEL = 5;

/** The costs of a plain word beside a symbol being in the text's language, and in any. */
const PLAIN_OWN = 0.35;
const PLAIN_BORROWED = 1.2;

let serial = 0;

/** A word, with what all candidates need to know of it. */
export function inTextOf({ bytes, start, end, open, weight }: Word, sparse: boolean): WordInText {
  let noise = (open ? 0 : 2) + 2 * (+isDigitAt(bytes, start - 1) + +isDigitAt(bytes, end));
  for (let at = start; at < end; at++) {
    const isRepeat = at - start >= 2 && bytes[at] === bytes[at - 1] && bytes[at] === bytes[at - 2];
    noise += isRepeat ? 1 : isAsciiLetter(bytes[at]) ? 3.7 : 4.8;
  }
  serial = (serial + 1) & 0x3fffffff;
  return { bytes, start, end, open, weight, noise, sparse, serial };
}

/** Updates the scores with one more word. */
export function scoreWord(hypotheses: Hypotheses, word: WordInText): void {
  const { candidate, scores } = hypotheses;
  const { reader } = candidate;
  const { weight, noise } = word;
  if (typeof reader === 'object') {
    scorePageWord(hypotheses, reader, word);
  } else if (reader === 'utf-8') {
    scores[0] += weight * logAdd(utf8Gain(word), OUTLIER);
  } else {
    const { text, picture } = cjkCosts(reader, word);
    const lead = noise - (word.sparse ? SPARSE_CJK : 0);
    scores[0] += weight * logAdd(lead - text, OUTLIER);
    scores[1] += weight * logAdd(lead - picture, OUTLIER);
  }
}

function scorePageWord({ priors, scores }: Hypotheses, page: Page, word: WordInText): void {
  const { models } = priors;
  const { weight, noise } = word;
  const spelling = spell(page, word, noise - OUTLIER + 3);
  // Its symbols and its case alone make the word an outlier in every language.
  if (!spelling) {
    for (let index = 0; index < scores.length; index++) scores[index] += weight * OUTLIER;
    return;
  }
  const { letters } = spelling;
  const isLatin = letters.length === 0 || letters.characters[0].isLatin;
  const lead = noise - spelling.cost - (word.sparse && !isLatin ? SPARSE_SCRIPT : 0);
  const { all } = languages();
  const { each, mix } = costsOf(letters, word.serial);
  for (let index = 0; index < models.length; index++) {
    const language = all[models[index]];
    const own = -each[models[index]];
    const gain =
      letters.beyondAscii > 0
        ? logAdd(language.own + own - language.beyondAscii, language.borrowed - mix)
        : language.symbol + logAdd(own - PLAIN_OWN, -mix - PLAIN_BORROWED);
    scores[index] += weight * logAdd(lead + gain, OUTLIER);
  }
  const inMix = lead - mix - (letters.beyondAscii > 0 ? LETTER_IN_MIX : SYMBOL_IN_MIX);
  scores[models.length] += weight * logAdd(inMix, OUTLIER);
}

/** The logarithm of how much likelier a word is in a mix of languages than as noise. */
export function mixGainOf(page: Page, word: WordInText): number {
  const spelling = spell(page, word, word.noise - OUTLIER);
  return spelling
    ? word.noise - spelling.cost - costsOf(spelling.letters, word.serial).mix
    : OUTLIER;
}

/** A word of two-byte characters is spelt as a page's would be. Any other gets a rough estimate. */
function utf8Gain({ bytes, start, end, open, noise, serial }: WordInText): number {
  const whole = lenientUtf8(bytes.subarray(start, end));
  const text = open ? whole.replace(/\ufffd$/, '') : whole;
  const costOf = createTextCoster(SCRIPT_CHANGE);
  let rough = open ? 4 : 1.5;
  for (const character of text) rough += costOf(character.codePointAt(0) as number);
  if (/[^\0-\u07ff]/.test(text)) return noise - rough;

  const edgeAt = (at: number): string => (isDigitAt(bytes, at) ? '0' : ' ');
  const { page, codes } = asPage(edgeAt(start - 1) + text + edgeAt(end));
  const word = { bytes: codes, start: 1, end: codes.length - 1, open, weight: 1 };
  const { letters, cost } = spell(page, word, Number.POSITIVE_INFINITY) as Spelling;
  const script = letters.length > 0 && !letters.characters[0].isLatin ? OTHER_SCRIPT : 0;
  return (
    noise + logAdd(-costsOf(letters, serial).mix - cost - script - LETTER_IN_MIX, -rough - NO_MODEL)
  );
}
