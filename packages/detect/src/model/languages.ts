import { commonIn } from './common-words.ts';
import { letterModels } from './letters.generated.ts';
import { type Letters, pairCost } from './letters.ts';
import { usageOf } from './priors.ts';

/** The index of the English model. */
export const ENGLISH = 1;

/** What is known of the language of a letter model. All are logarithms. */
export interface Language {
  /** Its share of a mix of the languages of its script, such as a list of names. */
  share: number;
  /** The chances that a word of it is beyond ASCII, and that it is not. */
  beyondAscii: number;
  plain: number;
  /** The chances that a word beyond ASCII in such a text is its own, borrowed, or so by a symbol. */
  own: number;
  borrowed: number;
  symbol: number;
}

/** The share of words that are from another language, at the least. */
const BORROWED = 0.02;
/** Where accents are rare, as in Dutch, more of those that turn up are in foreign words. */
const FOREIGN_WORDS = 0.002;
/** The share of all words that touch a symbol beyond ASCII. */
const WORDS_WITH_SYMBOLS = 0.025;
/** Of the words beyond ASCII, the least share that are so only by a symbol. */
const LEAST_SYMBOLS = 0.1;

/** The languages of all the letter models, and the indexes of the Latin ones from English on. */
export interface Languages {
  all: Language[];
  latin: number[];
}

let known: Languages | undefined;

/** What is known of each language. */
export function languages(): Languages {
  known ??= describeLanguages();
  return known;
}

function describeLanguages(): Languages {
  // Names come from small languages more often than whole files do.
  const roots = letterModels.map(({ tag, beyondAscii }) =>
    beyondAscii ? Math.sqrt(usageOf(tag)) : 0,
  );
  const scripts = letterModels.map(({ alphabet }) => alphabet.charCodeAt(9) >> 7);
  const totals: number[] = [];
  roots.forEach((root, model) => {
    totals[scripts[model]] = (totals[scripts[model]] ?? 0) + root;
  });
  const all = letterModels.map(({ beyondAscii }, model) => {
    const symbol = Math.max(LEAST_SYMBOLS, WORDS_WITH_SYMBOLS / (WORDS_WITH_SYMBOLS + beyondAscii));
    const borrowed = Math.min(BORROWED + FOREIGN_WORDS / beyondAscii, 1);
    return {
      share: Math.log(roots[model] / totals[scripts[model]]),
      beyondAscii: Math.log(beyondAscii),
      plain: Math.log(1 - beyondAscii),
      own: Math.log((1 - symbol) * (1 - borrowed)),
      borrowed: Math.log((1 - symbol) * borrowed),
      symbol: Math.log(symbol),
    };
  });
  return { all, latin: [...scripts.keys()].filter((model) => model > 0 && scripts[model] === 0) };
}

/** Sets the cost of `letters` in each of `models`, at that index of `costs`. */
export function costInEach(letters: Letters, models: readonly number[], costs: number[]): void {
  for (const model of models) costs[model] = pairCost(letters.characters, model, letters.length);
  // No other script has common words, and their index takes a millisecond to build.
  if (letters.length === 0 || !letters.characters[0].isLatin) return;
  for (const { model, cost } of commonIn(letters.hash)) costs[model] = Math.min(costs[model], cost);
}
