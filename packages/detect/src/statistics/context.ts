import { costInEach, ENGLISH, languages } from '../model/languages.ts';
import { asciiRun, plainLatinCost } from '../model/letters.ts';
import { logAdd } from '../model/logarithms.ts';
import { endsEscape, isAsciiLetter } from './words.ts';

const MAX_WORDS = 20;
const REACH_BACK = 120;
const REACH = 1200;
/** The cost of a word being a name or code, which turn up in any language, and of its not being one. */
const NAME_OR_CODE = 1.2;
const OWN_WORD = 0.3;
/** Letter pairs overstate what they know of a language. */
const TEMPER = 0.9;
/** The cost of the ASCII words being English or code in a text of another Latin language. */
const ALL_ENGLISH = 1.4;
/** The cost of their being in a language that has nothing to do with the other words. */
const UNRELATED = 4;

/**
 * Weighs the language of the plain ASCII words near `from`. They tend to be in the language of the
 * other words, or else in English, as markup, code and column heads are. It gives what each letter
 * model gains by that, in nats. The gain of English also serves for a mix, and for CJK.
 */
export function contextAt(bytes: Uint8Array, from: number): number[] {
  const { all, latin } = languages();
  const gains = all.map(() => 0);
  const costs = all.map(() => Number.POSITIVE_INFINITY);
  const seen = new Set<number>();
  const end = Math.min(from + REACH, bytes.length);
  for (let at = Math.max(from - REACH_BACK, 0); at < end && seen.size < MAX_WORDS; at++) {
    if (!isInWord(bytes[at]) || endsEscape(bytes, at)) continue;
    const start = at;
    let plain = at === 0 || bytes[at - 1] < 0x80;
    for (; at < end && isInWord(bytes[at]); at++) plain &&= bytes[at] < 0x80;
    if (at < bytes.length && at === end) break;
    if (!plain || at - start < 2 || at - start > 20) continue;
    const letters = asciiRun(bytes, start, at);
    if (seen.size === seen.add(letters.hash).size) continue;
    costInEach(letters, latin, costs);
    const english = logAdd(-costs[ENGLISH], -plainLatinCost(letters)) - Math.LN2;
    for (const model of latin)
      gains[model] +=
        TEMPER * logAdd(-costs[model] - all[model].plain - english - OWN_WORD, -NAME_OR_CODE);
  }
  let any = Number.NEGATIVE_INFINITY;
  for (const model of latin) any = logAdd(any, all[model].share + gains[model] - UNRELATED);
  const foreign = logAdd(0, any);
  return gains.map((gain, model) =>
    model > ENGLISH && model <= latin.length
      ? logAdd(logAdd(gain - OWN_WORD, -ALL_ENGLISH), any)
      : foreign,
  );
}

function isInWord(byte: number): boolean {
  return byte >= 0x80 || isAsciiLetter(byte);
}
