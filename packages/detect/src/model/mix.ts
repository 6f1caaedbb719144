import { costInEach, ENGLISH, languages } from './languages.ts';
import { letterModels } from './letters.generated.ts';
import { type Letters, plainLatinCost } from './letters.ts';
import { logAdd } from './logarithms.ts';

/** The costs of some letters in each language, and in a mix of all languages. */
export interface WordCosts {
  /** By letter model. It is infinite where that lacks a letter. */
  each: number[];
  mix: number;
}

interface Entry extends WordCosts {
  word: number;
  hash: number;
}

/** The cost of a word beyond ASCII being in a language with no model, besides that of its accents. */
const UNMODELLED = 0.4;
/** The costs of a plain word being English, in any other language, and in none. */
const IN_ENGLISH = 0.7;
const IN_OTHERS = 1.2;
const IN_NONE = 1.6;

const SLOTS = 16;
const recent: Entry[] = [];

/**
 * The costs of the letters that a page reads in the word numbered `word`. Several pages tend to read a word alike, so
 * they are kept for a while; a later call may overwrite them.
 */
export function costsOf(letters: Letters, word: number): WordCosts {
  while (recent.length < SLOTS)
    recent.push({ word: -1, hash: 0, each: letterModels.map(() => 0.5), mix: 0.5 });
  const entry = recent[(letters.hash >> 2) % SLOTS];
  if (entry.word !== word || entry.hash !== letters.hash) {
    entry.word = word;
    entry.hash = letters.hash;
    entry.mix = mixCost(letters, entry.each);
  }
  return entry;
}

function mixCost(letters: Letters, each: number[]): number {
  const { all, latin } = languages();
  const { characters, beyondAscii } = letters;
  // Most languages lack a word's rarest letter, and need not be tried.
  let models = latin;
  for (let at = 0, found = 0; found < beyondAscii; at++) {
    if (characters[at].isAscii) continue;
    if (found++ === 0 || characters[at].models.length < models.length)
      models = characters[at].models;
  }
  for (let model = 0; model < each.length; model++) each[model] = Number.POSITIVE_INFINITY;
  costInEach(letters, models, each);
  let mix = Number.NEGATIVE_INFINITY;
  for (const model of models) {
    // The word is known to be beyond ASCII, so it competes only with those that are.
    const { share, beyondAscii: rate } = all[model];
    mix = logAdd(mix, share - each[model] - (beyondAscii > 0 ? rate : 0));
  }
  if (beyondAscii > 0 && !characters[0].isLatin) return -mix;
  if (beyondAscii > 0) return -logAdd(mix, -UNMODELLED - plainLatinCost(letters));
  const unknown = -IN_NONE - plainLatinCost(letters);
  return -logAdd(logAdd(mix - IN_OTHERS, unknown), -IN_ENGLISH - each[ENGLISH]);
}
