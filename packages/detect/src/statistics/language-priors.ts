import { ansiCodePage } from '@x/encodings';
import { ENGLISH } from '../model/languages.ts';
import { letterModels } from '../model/letters.generated.ts';
import { pageOf } from '../model/pages.ts';
import { families, pictureShares, supersets, usageOf } from '../model/priors.ts';

/** A language that may be saved in some encoding. */
interface Expectation {
  tag: string;
  /** The index of its letter model, or -1 for a CJK language. */
  model: number;
  /** The chance that a legacy file is in this language and that encoding. */
  prior: number;
}

/** What is expected of a text that some encodings read alike. */
export interface LanguagePriors {
  /** The letter model of each language that it may be in, but for English. */
  models: number[];
  /** The logarithm of the prior of each, then of a mix of them all, and in CJK of a picture. */
  scores: number[];
  /** The sum of the priors. */
  prior: number;
}

/** The prior of a mix, as a share of that of its languages. */
const MIXED = 0.25;
/** The prior of UTF-8, where all the legacy encodings have 1 between them. */
const UTF8 = 3;
/** The share of a language's files given to a page that no family lists but the caller names. */
const UNLISTED = 0.1;
/** How much likelier a language becomes when the caller names it. */
const HINT = 1000;

const MAX_CACHED = 1000;

const cache = /* @__PURE__ */ new Map<string, LanguagePriors>();
let models: Map<string, number> | undefined;

/** The priors of a text in one of `encodings`, given the caller's `language`. */
export function languagePriorsOf(
  encodings: readonly string[],
  language: string | undefined,
): LanguagePriors {
  const key = encodings.length === 1 && !language ? encodings[0] : `${encodings} ${language}`;
  let found = cache.get(key);
  if (!found) {
    if (cache.size >= MAX_CACHED) cache.clear();
    found = createPriors(encodings, language === undefined ? () => 1 : hintFor(language));
    cache.set(key, found);
  }
  return found;
}

function createPriors(encodings: readonly string[], hint: (tag: string) => number): LanguagePriors {
  const priors = new Map<number, number>();
  let total = 0;
  let mixed = 0;
  for (const { tag, model, prior } of encodings.flatMap(expectationsOf)) {
    const hinted = prior * hint(tag);
    total += hinted;
    mixed += model > ENGLISH ? MIXED * hinted : hinted;
    if (model > ENGLISH) priors.set(model, (priors.get(model) ?? 0) + hinted);
  }
  const pictures = encodings.flatMap((name) =>
    name in pictureShares ? total * pictureShares[name] : [],
  );
  const scores = [...priors.values(), mixed, ...pictures].map(Math.log);
  return { models: [...priors.keys()], scores, prior: total };
}

function expectationsOf(encoding: string): Expectation[] {
  if (encoding === 'utf-8') return [{ tag: 'und', model: -1, prior: UTF8 }];
  const expectations = listed(supersets[encoding] ?? encoding);
  if (expectations.length > 0) return expectations;
  const table = pageOf(encoding)?.table ?? '';
  return letterModels
    .filter(({ tag, alphabet }) => {
      const letters = [...alphabet].filter((letter) => letter > 'z');
      const found = letters.filter((letter) => table.includes(letter));
      return usageOf(tag) > 0 && found.length >= 0.8 * letters.length;
    })
    .map(({ tag }) => expectation(tag, (usageOf(tag) / 100) * UNLISTED));
}

/**
 * The factor by which naming a language raises each language's prior. One with no model of its own
 * raises all that share its Windows code page.
 */
function hintFor(language: string): (tag: string) => number {
  const neighbours = listed(ansiCodePage(language)).map(({ tag }) => tag);

  const primary = (tag: string): string => tag.toLowerCase().split(/[-_.@]/)[0];
  const own = neighbours.filter((tag) => primary(tag) === primary(language));
  return (tag) =>
    own.includes(tag) ? HINT : !neighbours.includes(tag) ? 1 : own.length > 0 ? 3 : HINT / 5;
}

function listed(encoding: string): Expectation[] {
  const expectations: Expectation[] = [];
  for (const { languages, encodings } of families) {
    if (!(encoding in encodings)) continue;
    for (const tag in languages)
      expectations.push(expectation(tag, (languages[tag] * encodings[encoding]) / 1e4));
  }
  return expectations;
}

function expectation(tag: string, prior: number): Expectation {
  models ??= new Map(letterModels.map((model, index) => [model.tag, index]));
  return { tag, model: models.get(tag) ?? -1, prior };
}
