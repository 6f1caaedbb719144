import { multiByteCost } from '../model/cjk.ts';
import { letterModels } from '../model/letters.generated.ts';
import { pairCost, plainLatinCost, spell } from '../model/letters.ts';
import type { Page } from '../model/pages.ts';
import { createTextCoster } from '../model/unicode-cost.ts';
import type { Candidate } from './candidates.ts';
import { ENGLISH } from './context.ts';
import type { LanguagePriors } from './language-priors.ts';
import { isAsciiDigit, isAsciiLetter, type Word } from './words.ts';

/**
 * What a candidate's text may be: one hypothesis for each of its languages, and a last one for a mix
 * of them all, such as a list of names or an English text that quotes some.
 */
export interface Hypotheses {
  candidate: Candidate;
  priors: LanguagePriors;
  /** For each hypothesis, the logarithm of its prior and of how it has fared against noise so far. */
  scores: number[];
}

/** All that is known of one word before any candidate reads it. */
export interface WordInText extends Word {
  bytes: Uint8Array;
  /** Its cost as noise. */
  noise: number;
  /** Whether no two bytes beyond ASCII touch anywhere, which is rare but in Latin script. */
  sparse: boolean;
}

/** The chance that a word is noise whatever the language. It bounds the harm that one can do. */
const OUTLIER = 2e-5;
const OUTLIER_GAIN = /* @__PURE__ */ Math.log(OUTLIER);
/** The share of words that are from another language, at the least. */
const BORROWED = 0.02;
/** Where accents are rare, as in Dutch, more of those that turn up are in foreign words. */
const FOREIGN_WORDS = 0.002;
/** The share of a mix that is in languages with no model. */
const UNMODELLED = 0.03;
/** The share of all words that touch a symbol beyond ASCII. */
const WORDS_WITH_SYMBOLS = 0.025;
/** Of the words beyond ASCII, the share that are so only by a symbol: in a mix, and at the least. */
const SYMBOLS_IN_MIX = 0.6;
const SYMBOLS_IN_LANGUAGE = 0.1;
const LEAST_PAIR_COST = 1.5;
const SPARSE_SCRIPT = 4;
const SCRIPT_CHANGE = 6;

const likelihoods = /* @__PURE__ */ new Float64Array(64);

/** The cost of a word as bytes in no language. */
export function noiseCost(bytes: Uint8Array, { start, end, open }: Word): number {
  let cost = open ? 0 : 2;
  for (let at = start; at < end; at++) {
    const isRepeat = at - start >= 2 && bytes[at] === bytes[at - 1] && bytes[at] === bytes[at - 2];
    cost += isRepeat ? 1 : isAsciiLetter(bytes[at]) ? 3.7 : 4.8;
  }
  return cost + +isAsciiDigit(bytes[start - 1]) * 2 + +isAsciiDigit(bytes[end]) * 2;
}

/** Updates the scores with one more word. */
export function scoreWord(hypotheses: Hypotheses, word: WordInText): void {
  const { reader } = hypotheses.candidate;
  if (typeof reader === 'object') {
    scorePageWord(hypotheses, reader, word);
    return;
  }
  const cost =
    reader === 'utf-8'
      ? utf8Cost(word)
      : multiByteCost(reader, word.bytes, word) + (word.sparse ? SPARSE_SCRIPT : 0);
  hypotheses.scores[0] += word.weight * gainOf(Math.exp(word.noise - cost));
}

function scorePageWord({ priors, scores }: Hypotheses, page: Page, word: WordInText): void {
  const { models, shares } = priors;
  const { letters, beyondAscii, cost } = spell(page, word.bytes, word);
  const isLatin = letters.length === 0 || letters[0].isLatin;
  const lead = word.noise - cost - (word.sparse && !isLatin ? SPARSE_SCRIPT : 0);
  // Its symbols and its case alone make the word an outlier in every language.
  if (lead - LEAST_PAIR_COST * letters.length < OUTLIER_GAIN - 3) {
    for (let index = 0; index < scores.length; index++) scores[index] += word.weight * OUTLIER_GAIN;
    return;
  }
  const accented = letters.find(({ isAscii }) => !isAscii);
  let mix = 0;
  for (let index = 0; index < models.length; index++) {
    const model = models[index];
    // Most languages lack the word's accented letter, which is quicker found out first.
    if (accented !== undefined && accented.slots[model] < 0) {
      likelihoods[index] = 0;
      continue;
    }
    const pairs = pairCost(letters, model);
    // The word is known to be beyond ASCII, so it competes only with those that are.
    const share = beyondAscii > 0 ? letterModels[model].beyondAscii : 1;
    likelihoods[index] = pairs === Number.POSITIVE_INFINITY ? 0 : Math.exp(lead - pairs) / share;
    mix += shares[index] * likelihoods[index];
  }
  const plain = isLatin
    ? Math.exp(lead - plainLatinCost(letters, Math.max(beyondAscii - 0.5, 0)))
    : 0;
  mix =
    beyondAscii > 0
      ? mix + UNMODELLED * plain
      : 0.3 * mix + 0.2 * plain + 0.5 * Math.exp(lead - pairCost(letters, ENGLISH));

  for (let index = 0; index < models.length; index++) {
    const rate = letterModels[models[index]].beyondAscii;
    const symbols = Math.max(SYMBOLS_IN_LANGUAGE, WORDS_WITH_SYMBOLS / (WORDS_WITH_SYMBOLS + rate));
    const inLanguage = beyondAscii > 0 ? 1 - symbols : symbols;
    const borrowed = beyondAscii > 0 ? BORROWED + FOREIGN_WORDS / rate : 0.3;
    const likelihood = (1 - borrowed) * likelihoods[index] + borrowed * mix;
    scores[index] += word.weight * gainOf(inLanguage * likelihood);
  }
  const inMix = beyondAscii > 0 ? 1 - SYMBOLS_IN_MIX : SYMBOLS_IN_MIX;
  scores[models.length] += word.weight * gainOf(inMix * mix);
}

/** What a word adds to a score, given how much likelier it is than noise. */
function gainOf(likelihood: number): number {
  return likelihood < OUTLIER / 20 ? OUTLIER_GAIN : Math.log(likelihood + OUTLIER);
}

function utf8Cost({ bytes, start, end, open }: WordInText): number {
  const costOf = createTextCoster(SCRIPT_CHANGE);
  let cost = open ? 4 : 1.5;
  for (const character of new TextDecoder().decode(bytes.subarray(start, end), { stream: open })) {
    cost += costOf(character.codePointAt(0) as number);
  }
  return cost;
}
