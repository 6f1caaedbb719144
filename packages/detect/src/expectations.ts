import { ansiCodePage } from '@x/encodings';
import { letterModels } from './letters.generated.ts';
import { pageOf } from './pages.ts';
import { families, supersets } from './priors.ts';

/** A language that may be saved in some encoding. */
export interface Expectation {
  tag: string;
  /** The index of its letter model, or -1 for a CJK language. */
  model: number;
  /** The chance that a legacy file is in this language and that encoding. */
  prior: number;
}

/** The share of a language's files given to a page that no family lists but the caller names. */
const UNLISTED = 0.1;
/** The share given to any other page that can spell the language. */
const UNUSUAL = 5e-4;
/** How much likelier a language becomes when the caller names it. */
const HINT = 1000;

const cache = /* @__PURE__ */ new Map<string, Expectation[]>();

/** The languages that are saved in an encoding. */
export function expectationsOf(encoding: string): readonly Expectation[] {
  let expectations = cache.get(encoding);
  if (!expectations) {
    const usual = listed(supersets[encoding] ?? encoding);
    const others = spellable(pageOf(encoding)?.table ?? '', usual.length > 0 ? UNUSUAL : UNLISTED);
    expectations = [...usual, ...others.filter(({ tag }) => !usual.some((one) => one.tag === tag))];
    cache.set(encoding, expectations);
  }
  return expectations;
}

/**
 * The factor by which naming a language raises each language's prior. One with no model of its own
 * raises all that share its Windows code page.
 */
export function hintFor(language: string | undefined): (tag: string) => number {
  if (language === undefined) return () => 1;
  const neighbours = listed(ansiCodePage(language)).map(({ tag }) => tag);
  if (/^(?:C|POSIX)\b/.test(language)) return () => 1;
  const primary = (tag: string): string => tag.toLowerCase().split(/[-_.@]/)[0];
  const own = neighbours.filter((tag) => primary(tag) === primary(language));
  return (tag) =>
    own.includes(tag) ? HINT : !neighbours.includes(tag) ? 1 : own.length > 0 ? 3 : HINT / 10;
}

function listed(encoding: string): Expectation[] {
  return families.flatMap(({ languages, encodings }) =>
    Object.hasOwn(encodings, encoding)
      ? Object.entries(languages).map(([tag, share]) =>
          expect(tag, (share * encodings[encoding]) / 1e4),
        )
      : [],
  );
}

/** The languages that a page has nearly all the letters for, with this share of their files. */
function spellable(table: string, share: number): Expectation[] {
  return letterModels.flatMap(({ tag, alphabet }, model) => {
    const letters = alphabet.replace(/[ a-z]/g, '');
    let lacking = 0;
    for (let at = 0; at < letters.length && lacking <= letters.length / 5; at++) {
      if (!table.includes(letters[at])) lacking++;
    }
    const usage = families.find(({ languages }) => tag in languages)?.languages[tag];
    const isSpellable = usage && table && lacking <= letters.length / 5;
    return isSpellable && (letters || share === UNLISTED)
      ? { tag, model, prior: (usage / 100) * share }
      : [];
  });
}

function expect(tag: string, prior: number): Expectation {
  return { tag, model: letterModels.findIndex((model) => model.tag === tag), prior };
}
