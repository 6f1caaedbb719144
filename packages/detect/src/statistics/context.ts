import { letterModels } from '../model/letters.generated.ts';
import { asciiRun, pairCost } from '../model/letters.ts';
import { isAsciiLetter } from './words.ts';

const MAX_WORDS = 20;
const REACH_BACK = 120;
const REACH = 1200;
/** The most, in nats, that one word can count against a language: names and code turn up in any. */
const MAX_LOSS = 2.5;
/** Letter pairs overstate what they know of a language. */
const TEMPER = 0.7;
/** The index of the English model. */
export const ENGLISH = 1;

/**
 * Weighs the language of the plain ASCII words near `from`. They tend to be in the language of the
 * other words, or else in English, as markup, code and column heads are. It gives a factor for the
 * prior of each letter model. That of English also serves for a mix, and for CJK.
 */
export function contextAt(bytes: Uint8Array, from: number): number[] {
  const latin = letterModels.findLastIndex(({ alphabet }) => alphabet[1] === 'a') + 1;
  const losses = new Float64Array(latin);
  const costs = new Float64Array(latin);
  const offsets = letterModels.map(({ beyondAscii }) => Math.log(1 - beyondAscii));
  const seen = new Set<number>();
  const end = Math.min(from + REACH, bytes.length);
  for (let at = Math.max(from - REACH_BACK, 0); at < end && seen.size < MAX_WORDS; at++) {
    const start = at;
    let hash = 0;
    let plain = at === 0 || !isInWord(bytes[at - 1]);
    for (; at < end && isInWord(bytes[at]); at++) {
      plain &&= bytes[at] < 0x80;
      hash = (Math.imul(hash, 31) + (bytes[at] | 0x20)) & 0x3fffffff;
    }
    if (at < bytes.length && at === end) break;
    if (!plain || at - start < 2 || at - start > 20 || seen.has(hash)) continue;
    seen.add(hash);
    const letters = asciiRun(bytes, start, at);
    let lowest = Number.POSITIVE_INFINITY;
    for (let model = 0; model < latin; model++) {
      costs[model] = pairCost(letters, model) + offsets[model];
      lowest = Math.min(lowest, costs[model]);
    }
    for (let model = 0; model < latin; model++)
      losses[model] += Math.min(TEMPER * (costs[model] - lowest), MAX_LOSS);
  }
  const chances = Array.from(losses, (loss) => Math.exp(-loss));
  const mean = chances.reduce((sum, chance) => sum + chance) / latin;
  const english = (chances[ENGLISH] + chances[0]) / 2 / mean;
  const foreign = 0.9 * english + 0.1;
  return letterModels.map((_, model) =>
    model < latin && model !== ENGLISH
      ? (0.7 * chances[model]) / mean + 0.25 * english + 0.05
      : foreign,
  );
}

function isInWord(byte: number): boolean {
  return byte >= 0x80 || isAsciiLetter(byte);
}
