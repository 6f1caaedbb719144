import { characterOf, isWindowsPage, type Page } from '../model/pages.ts';
import { inTextOf, mixGainOf } from './score-word.ts';
import { createSampler, type Word } from './words.ts';

/** A byte value that occurs less often than this shows no pattern. */
const FREQUENT = 2;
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

/** The frequent bytes that `page` reads as a rare symbol, or as a letter that the language `model` lacks. */
export function oddBytes(counts: Int32Array, page: Page, model: number | undefined): number[] {
  const values: number[] = [];
  for (let byte = 0x80; byte < 0x100; byte++) {
    if (counts[byte] < FREQUENT) continue;
    const { kind, slots, isRare } = characterOf(page, byte);
    if (isRare || (kind === 'letter' && (model === undefined || slots[model] < 0)))
      values.push(byte);
  }
  return values;
}

/**
 * The chance that the text is in a relative of `page` that is not among the candidates, as Kamenický
 * is of ibm437. Most words then read well, but some of the `odd` bytes spoil every word that has them.
 */
export function chanceOfOtherPage(bytes: Uint8Array, page: Page, odd: number[]): number {
  const evidence = new Map(odd.map((byte) => [byte, 0]));
  const nextWord = createSampler(bytes, true, odd);
  for (let word = nextWord(); word; word = nextWord()) {
    const shape = shapeOf(page, word);
    // A word that is not mostly letters is part of a drawing or a formula.
    if (shape.replaceAll(/[^a]/g, '').length < Math.max(2, shape.length / 2)) continue;
    const isSpoilt = shape.includes('a#a') || mixGainOf(page, inTextOf(word, false)) < NO_WORD;
    const change = isSpoilt ? FOR : shape.includes('#') ? 0 : -AGAINST;
    for (const byte of new Set(word.bytes.subarray(word.start, word.end))) {
      const sum = evidence.get(byte);
      if (sum !== undefined) evidence.set(byte, sum + change);
    }
  }
  let total = 0;
  for (const sum of evidence.values()) total += Math.min(Math.max(sum - FOR, 0), MOST_FOR_ONE);
  const prior = isWindowsPage(page) ? NEAR_WINDOWS : NEAR_OTHERS;
  return total > 0 ? 1 / (1 + Math.exp(-total - prior)) : 0;
}

/** A word with `a` for each letter and `#` for each rare symbol. */
function shapeOf(page: Page, { bytes, start, end }: Word): string {
  let shape = '';
  for (let at = start; at < end; at++) {
    const { kind, isRare } = characterOf(page, bytes[at]);
    shape += kind === 'letter' ? 'a' : isRare ? '#' : ' ';
  }
  return shape;
}
