import { edge } from '../characters.ts';
import { commonIn, hashWith } from '../common-words.ts';
import { letterModels } from '../letters.generated.ts';
import { caseCost, pairCost } from '../letters.ts';
import { usageOf } from '../priors.ts';
import { type CodePoint, describePoint, LATIN } from './code-points.ts';

/** The languages of one script that have a model. The priors have one more, for all that have none. */
interface Languages {
  models: number[];
  priors: number[];
}

/** A word's chance in each language of its script, as `likelihoods` times e to the minus `cost`. */
interface WordScore {
  cost: number;
  likelihoods: number[];
}

/** The share of words that are from another language: of plain ASCII ones, and of others. */
const BORROWED_ASCII = 0.15;
const BORROWED = 0.01;
/** The prior of a language with no model. */
const UNMODELLED = 0.04;
/** How much likelier a language becomes when the caller names it. */
const HINT = 300;
const WORD_END = 1.7;
/** What a capital beyond ASCII adds by standing well inside a word: identifiers seldom have one. */
const INNER_CAPITAL = 3.5;
const LIST = 7;

const MAX_SCORES = 4000;
const MAX_SCORED_LENGTH = 24;

const languagesByScript = /* @__PURE__ */ new Map<number, Languages>();
/** Two readings of a line share most of their words. */
const scores = /* @__PURE__ */ new Map<string, WordScore>();

/** The chance of each language of a script before any word is seen. The named one's is not scaled. */
export function priorsOf(script: number, language: string | undefined): number[] {
  const { models, priors } = languagesOf(script);
  const tag = language?.toLowerCase().split(/[-_.@]/)[0];
  const named = tag ? models.findIndex((model) => letterModels[model].tag === tag) : -1;
  return priors.map((prior, index) => (index === named ? HINT * prior : prior));
}

/** The cost of a word, given the `chances` of its script's languages, which it updates. */
export function wordCost(word: CodePoint[], chances: number[]): number {
  const { cost, likelihoods } = word.length > MAX_SCORED_LENGTH ? score(word) : knownScore(word);
  let total = 0;
  for (let index = 0; index < chances.length; index++) {
    chances[index] *= likelihoods[index];
    total += chances[index];
  }
  for (let index = 0; index < chances.length; index++) chances[index] /= total;
  return cost - Math.log(total);
}

function knownScore(word: CodePoint[]): WordScore {
  let key = '';
  for (const { text } of word) key += text;
  let known = scores.get(key);
  if (!known) {
    if (scores.size >= MAX_SCORES) scores.clear();
    known = score(word);
    scores.set(key, known);
  }
  return known;
}

function score(word: CodePoint[]): WordScore {
  const { script } = word[0];
  const { models, priors } = languagesOf(script);
  const letters = word.filter(({ kind }) => kind === 'letter');
  const isAscii = word.every((point) => point.isAscii);
  const spelling = [...letters, edge()];
  const marks = word.reduce((sum, { kind, cost }) => sum + (kind === 'mark' ? cost : 0), 0);
  const costs = models.map((model) =>
    !isAscii && letterModels[model].tag === 'vi'
      ? pairCost([...word.flatMap((point) => point.toneApart ?? point), edge()], model)
      : pairCost(spelling, model) + marks,
  );
  const hash = spelling.reduce((all, { folded }) => hashWith(all, folded), 0);
  for (const { model, cost } of commonIn(hash)) {
    const index = models.indexOf(model);
    if (index >= 0) costs[index] = Math.min(costs[index], cost + marks);
  }
  costs.push(unmodelledCost(letters) + marks);

  const casing = casingCost(letters);
  const listed = isAscii || script !== LATIN ? Number.POSITIVE_INFINITY : listCost(word) - casing;
  const least = Math.min(listed, ...costs);
  const own = costs.map((cost) => Math.exp(least - cost));
  const borrowed = isAscii ? BORROWED_ASCII : BORROWED;
  const inAny = own.reduce((sum, likelihood, index) => sum + likelihood * priors[index], 0);
  const inEvery = borrowed * inAny + Math.exp(least - listed);
  return { cost: casing + least, likelihoods: own.map((one) => (1 - borrowed) * one + inEvery) };
}

/** The cost of letters in no particular language. Latin ones pair as they do without accents. */
function unmodelledCost(letters: CodePoint[]): number {
  const own = letters.reduce((sum, { cost }) => sum + cost, 0);
  if (letters[0].script !== LATIN) return own + WORD_END;
  const vowel = describePoint(0x65);
  return own + pairCost([...letters.map((one) => (one.slots[0] > 0 ? one : vowel)), edge()], 0);
}

function casingCost(letters: CodePoint[]): number {
  let cost = 0;
  let capitals = false;
  let before = edge();
  letters.forEach((letter, run) => {
    const isUpper = letter.letterCase === 'upper';
    cost += caseCost(letter, before, run, capitals);
    if (isUpper && before.letterCase === 'lower' && !letter.isAscii && run > 1)
      cost += INNER_CAPITAL;
    if (letter.letterCase !== 'none') capitals = isUpper && (run === 0 || capitals);
    before = letter;
  });
  return cost;
}

/** The cost of letters that are shown for their own sake, as in `[äöüß]` or `Ñ is N with a tilde`. */
function listCost(letters: CodePoint[]): number {
  // Few lists are as short as two.
  let cost = LIST + letters[0].cost + (letters.length === 2 ? 3 : 0);
  for (let at = 1; at < letters.length; at++) {
    const before = letters[at - 1];
    const letter = letters[at];
    const step = letter.folded - before.folded;
    if (letter.isAscii !== before.isAscii) cost += 8;
    else cost += step === 0 || step === 1 ? 1.5 : step > 0 && step < 0x20 ? 3.5 : 6;
    if (step !== 0 && letter.letterCase !== before.letterCase) cost += 4;
  }
  return cost;
}

function languagesOf(script: number): Languages {
  let languages = languagesByScript.get(script);
  if (!languages) {
    const models: number[] = [];
    const roots: number[] = [];
    letterModels.forEach(({ tag, alphabet }, model) => {
      const usage = usageOf(tag);
      if (!usage || describePoint(alphabet.charCodeAt(1)).script !== script) return;
      models.push(model);
      // The shares are those of legacy files. Unicode text is spread more evenly.
      roots.push(Math.sqrt(usage));
    });
    const sum = roots.reduce((all, root) => all + root, 0);
    const priors = roots.map((root) => ((1 - UNMODELLED) * root) / sum);
    languages = { models, priors: [...priors, sum > 0 ? UNMODELLED : 1] };
    languagesByScript.set(script, languages);
  }
  return languages;
}
