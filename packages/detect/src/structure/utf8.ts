import { createTextDecoder } from '@x/kernels';
import { viewOf } from './scan.ts';

/** How bytes fare as UTF-8. */
export interface Utf8Tally {
  /** Well-formed characters beyond ASCII, and the pairs of surrogates that CESU-8 has for some. */
  good: number;
  /** Bad sequences, as the WHATWG Encoding Standard delimits them. */
  bad: number;
  /** Those of them that are a character cut short: a lead byte and at least one right byte. */
  cut: number;
  /** The length of a character that the end cuts short, which is bad unless more may follow. */
  unfinished: number;
  /** How often two-byte characters of different scripts touch, as when CJK text is UTF-8 by chance. */
  jumps: number;
  /** How many bytes were counted. */
  length: number;
}

/** A lead of bad sequences that no damaged UTF-8 file recovers from. */
const HOPELESS = 400;

/** Counts the good and the bad sequences. */
export function tallyUtf8(bytes: Uint8Array, partial: boolean): Utf8Tally {
  let good = 0;
  let bad = 0;
  let cut = 0;
  let jumps = 0;
  let at = 0;
  const view = viewOf(bytes);
  const lastFour = bytes.length - 4;
  while (at < bytes.length) {
    if (bytes[at] < 0x80) while (at < lastFour && !(view.getInt32(at, true) & 0x80808080)) at += 4;
    const start = at;
    const lead = bytes[at++];
    if (lead < 0x80) continue;
    const end = start + (lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4);
    // Unicode, table 3-7: four leads narrow the range of the second byte.
    let lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
    let highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
    for (; at < end; at++) {
      if (at === bytes.length) {
        if (!partial) bad++;
        if (!partial && at - start > 1) cut++;
        return { good, bad, cut, unfinished: at - start, jumps, length: at };
      }
      if (bytes[at] < lowest || bytes[at] > highest) break;
      lowest = 0x80;
      highest = 0xbf;
    }
    if (at !== end && lead === 0xed && isCesuPair(bytes, start)) {
      at = start + 6;
    } else if (at !== end) {
      if (at - start > 1) cut++;
      if (++bad > good + HOPELESS) break;
      continue;
    }
    good++;
    if (end - start === 2 && start >= 2 && isJump(bytes[start - 2], lead)) jumps++;
  }
  return { good, bad, cut, unfinished: 0, jumps, length: at };
}

/** Whether a pair of surrogates starts at `at`, each written as three bytes. */
export function isCesuPair(bytes: Uint8Array, at: number): boolean {
  const isHalf = (start: number, row: number): boolean =>
    bytes[start] === 0xed && bytes[start + 1] >> 4 === row && bytes[start + 2] >> 6 === 2;
  return isHalf(at, 0xa) && isHalf(at + 3, 0xb);
}

/** Leads C2 to C5 are the usual Latin letters. Each later pair of leads is roughly one script. */
function isJump(earlier: number, lead: number): boolean {
  return (
    earlier >= 0xc2 &&
    earlier < 0xe0 &&
    Math.max(earlier, lead) > 0xc5 &&
    earlier >> 1 !== lead >> 1
  );
}

let decoder: TextDecoder | undefined;

/** The bytes as UTF-8, with U+FFFD for each bad sequence. */
export function lenientUtf8(bytes: Uint8Array): string {
  decoder ??= createTextDecoder();
  return decoder.decode(bytes);
}
