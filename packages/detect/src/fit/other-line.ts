// Whether one line of a text in a legacy encoding is in another: UTF-8, or the page that the same
// Windows uses in its console or outside it.

import { checkValidity } from '../model/cjk.ts';
import { resolveOptions } from '../options.ts';
import { type Candidate, pageCandidates, withMultiByte } from '../statistics/candidates.ts';
import { scoreCandidates } from '../statistics/score-candidates.ts';
import { countBytes } from '../structure/scan.ts';
import { tallyUtf8 } from '../structure/utf8.ts';
import { siblingsOf } from './siblings.ts';

/** Another encoding that a line may be in. */
export interface OtherReading {
  encoding: string;
  /** The natural logarithm of how much likelier the line is as that. */
  odds: number;
}

/** The odds, in nats, at which a line is plainly in the other encoding. */
export const PLAINLY = 3;
/** So many different characters are not well-formed UTF-8 by chance. */
const BEYOND_CHANCE = 8;
/** It makes up for the prior of UTF-8, which is the larger even among the declared. */
const UTF8_COST = 1;

/** How much likelier a line is as UTF-8 than as `encoding`, if it could be UTF-8 at all. */
export function readAsUtf8(
  line: Uint8Array,
  encoding: string,
  language: string | undefined,
): OtherReading | undefined {
  const { good, bad } = tallyUtf8(line, true);
  if (good <= bad) return undefined;
  const isPlain = bad === 0 && good >= BEYOND_CHANCE && countDistinct(line) >= BEYOND_CHANCE;
  const own = isPlain ? [] : candidatesOf(line, [encoding]);
  const utf8: Candidate = {
    alike: ['utf-8'],
    encodings: ['utf-8'],
    reader: 'utf-8',
    errors: bad,
    cost: UTF8_COST,
  };
  return (
    compare(line, [...own, utf8], language) ?? { encoding: 'utf-8', odds: Number.POSITIVE_INFINITY }
  );
}

/** How much likelier a line is in a sibling of the page `encoding`, if one reads it otherwise. */
export function readAsSibling(
  line: Uint8Array,
  encoding: string,
  language: string | undefined,
): OtherReading | undefined {
  return compare(line, candidatesOf(line, [encoding, ...siblingsOf(encoding)]), language);
}

/** The candidates for a line in some encodings, that of the first encoding first. */
function candidatesOf(line: Uint8Array, encodings: string[]): Candidate[] {
  const pages = pageCandidates(countBytes(line), encodings);
  return withMultiByte(pages, line, encodings, (encoding) => checkValidity(encoding, line, true));
}

/** The odds of the likeliest of the other candidates against the first. */
function compare(
  line: Uint8Array,
  candidates: Candidate[],
  language: string | undefined,
): OtherReading | undefined {
  if (candidates.length < 2) return undefined;
  // How common each is among files says little about the lines of this one, so all count as declared.
  const { chances } = scoreCandidates(line, candidates, resolveOptions({ language }), () => true);
  const best = chances.indexOf(Math.max(...chances.slice(1)), 1);
  return { encoding: candidates[best].alike[0], odds: Math.log(chances[best] / chances[0]) };
}

function countDistinct(utf8: Uint8Array): number {
  const characters = new Set<number>();
  for (let at = 0; at < utf8.length; at++) {
    if (utf8[at] >= 0xc0)
      characters.add((utf8[at + 1] << 8) | (utf8[at] >= 0xe0 ? utf8[at + 2] : 0));
  }
  return characters.size;
}
