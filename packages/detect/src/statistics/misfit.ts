import { characterOf, type Page } from '../model/pages.ts';
import { inTextOf, mixGainOf } from './score-word.ts';
import { createSampler, type Word } from './words.ts';

/** A byte value that occurs less often than this shows no pattern. */
const FREQUENT = 3;
/** A symbol that costs less than this somewhere is ordinary punctuation. */
const USUAL_SYMBOL = 4.5;
/** A word that gains less than this against noise is in no language. */
const NO_WORD = -1.5;
/** What such a word says for its byte being another letter, and what a proper word says against. */
const FOR = 2;
const AGAINST = 1.5;
/** One byte value alone may be a separator, or some such habit of the writer's. */
const MOST_FOR_ONE = 4;
/** The odds of a page outside the set. Few are near a Windows page, and many are near the others. */
const NEAR_WINDOWS = -7;
const NEAR_OTHERS = -4.5;

/**
 * The chance that the text is in a relative of `page` that is not among the candidates, as Mazovia
 * is of ibm852. Most words then read well, but some byte values spoil every word that they are in.
 * `model` is the text's likeliest language, if it has one.
 */
export function chanceOfOtherPage(
  bytes: Uint8Array,
  counts: Int32Array,
  page: Page,
  model: number | undefined,
): number {
  const evidence = new Map<number, number>();
  for (let byte = 0x80; byte < 0x100; byte++) {
    if (counts[byte] < FREQUENT) continue;
    const { kind, slots, costs } = characterOf(page, byte);
    const isOdd =
      kind === 'letter'
        ? slots[model ?? 0] < 0 || model === undefined
        : Math.min(...costs) >= USUAL_SYMBOL;
    if (isOdd && kind !== 'mark') evidence.set(byte, 0);
  }
  if (evidence.size === 0) return 0;

  const nextWord = createSampler(bytes, true, evidence.keys());
  for (let word = nextWord(); word; word = nextWord()) {
    if (!hasLetters(page, word)) continue;
    const change = mixGainOf(page, inTextOf(word, false)) < NO_WORD ? FOR : -AGAINST;
    for (const byte of new Set(word.bytes.subarray(word.start, word.end))) {
      const sum = evidence.get(byte);
      if (sum !== undefined) evidence.set(byte, sum + change);
    }
  }
  let total = 0;
  for (const sum of evidence.values()) total += Math.min(Math.max(sum - FOR, 0), MOST_FOR_ONE);
  const prior = page.name.startsWith('windows') ? NEAR_WINDOWS : NEAR_OTHERS;
  return total > 0 ? 1 / (1 + Math.exp(-total - prior)) : 0;
}

/** Whether a word is mostly letters, and so no part of a drawing or a formula. */
function hasLetters(page: Page, { bytes, start, end }: Word): boolean {
  let letters = 0;
  for (let at = start; at < end; at++)
    if (characterOf(page, bytes[at]).kind === 'letter') letters++;
  return letters >= 2 && 2 * letters >= end - start;
}
