// Whether one line of a text in a legacy encoding is in another: UTF-8, or the page that the same
// Windows uses in its console or outside it.
import { resolveOptions } from '../options.ts';
import { languagePriorsOf } from '../statistics/language-priors.ts';
import { rankLegacy } from '../statistics/rank.ts';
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
/** Stands for the chance of a reading that is not even listed. */
const LEAST = 1e-7;

/** How much likelier a line is as UTF-8 than as `encoding`, if it could be UTF-8 at all. */
export function readAsUtf8(
  line: Uint8Array,
  encoding: string,
  language: string | undefined,
): OtherReading | undefined {
  const { good, bad } = tallyUtf8(line, true);
  if (good <= bad) return undefined;
  if (bad === 0 && good >= BEYOND_CHANCE && countDistinct(line) >= BEYOND_CHANCE) {
    return { encoding: 'utf-8', odds: Number.POSITIVE_INFINITY };
  }
  return compare(line, encoding, ['utf-8'], language, bad);
}

/** How much likelier a line is in a sibling of the page `encoding`, if one reads it otherwise. */
export function readAsSibling(
  line: Uint8Array,
  encoding: string,
  language: string | undefined,
): OtherReading | undefined {
  const siblings = siblingsOf(encoding);
  return siblings.length > 0 ? compare(line, encoding, siblings, language) : undefined;
}

function compare(
  line: Uint8Array,
  own: string,
  others: string[],
  language: string | undefined,
  utf8Errors?: number,
): OtherReading | undefined {
  const options = resolveOptions({ candidates: [own, ...others], language });
  const utf8 = utf8Errors === undefined ? undefined : { errors: utf8Errors, cost: 0 };
  const { readings } = rankLegacy(line, options, utf8);
  const other = readings.find(({ alike }) => !alike.includes(own));
  if (!other) return undefined;
  const ownChance = readings.find(({ alike }) => alike.includes(own))?.confidence ?? LEAST;
  // How common each is among files says little about the lines of this one.
  const priorOf = (names: string[]): number => languagePriorsOf(names, language).prior;
  const odds = (other.confidence / priorOf(other.alike)) * (priorOf([own]) / ownChance);
  return {
    encoding: others.find((name) => other.alike.includes(name)) as string,
    odds: Math.log(odds),
  };
}

function countDistinct(utf8: Uint8Array): number {
  const characters = new Set<number>();
  for (let at = 0; at < utf8.length; at++) {
    if (utf8[at] >= 0xc0)
      characters.add((utf8[at + 1] << 8) | (utf8[at] >= 0xe0 ? utf8[at + 2] : 0));
  }
  return characters.size;
}
