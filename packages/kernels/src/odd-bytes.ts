// Searches for the places where text may have turned into another encoding. They err towards
// finding too much, and pass over what cannot be anything else.
import { byteSetOf } from './find-byte.ts';
import { BLOCK, BYTE_SET, INPUT, OUTPUT } from './layout.ts';
import { oddByteKernels } from './modules.ts';
import {
  AHEAD,
  ASCII_UNITS,
  BEHIND,
  HIGH_HALF,
  LETTER,
  LINE_END,
  ODD_AT_LINE_START,
  UTF8_RUN,
} from './oddities.ts';
import { usesKernels } from './path.ts';
import { scratch } from './scratch.ts';

const LF = 0x0a;

/**
 * Gives the offset of the first odd place from `start` up to `end`, or -1. It looks at 32 bytes
 * before a place and 16 after it, and takes those outside `bytes` for line ends.
 */
export type OddityFinder = (bytes: Uint8Array, start: number, end: number) => number;

/** What a single-byte page has for the bytes beyond ASCII. Both tables go by byte. */
export interface Neighbours {
  letters: readonly boolean[];
  /** Where a byte is odd: bit 0 is alone, 1 after a letter, 2 before one, and 3 between two. */
  places: Uint8Array;
}

/**
 * Creates a search of 8-bit text, in which the start of UTF-16 is odd. In a `legacy` encoding so is
 * a word of well-formed UTF-8, and a byte with odd `neighbours`.
 */
export function createOddByteFinder(legacy: boolean, neighbours?: Neighbours): OddityFinder {
  const rules = rulesOf(legacy, neighbours);
  const members: number[] = [];
  for (let byte = 0; byte < 256; byte++) if (rules[byte] & ~(LETTER | LINE_END)) members.push(byte);
  const set = byteSetOf(members);
  return inBlocks(
    [LF, LF],
    (end) => {
      scratch().bytes.set(set, BYTE_SET);
      scratch().bytes.set(rules, OUTPUT);
      return oddByteKernels().findOddByte(end, legacy);
    },
    (block, end) => {
      let at = BEHIND;
      for (; at < end; at++) {
        const byte = block[at];
        if (rules[byte] & ~(LETTER | LINE_END) && breaksRule(rules, block, at)) break;
        if (byte >= 0xc2 && legacy && startsUtf8(rules, block, at)) break;
      }
      return at;
    },
  );
}

/**
 * Creates a search of UTF-16, from a `start` between units. Odd are a swapped byte order mark, and a
 * byte 0A that is no line feed and seems to end 8-bit text or to have slipped by a byte.
 */
export function createOddUnitFinder(little: boolean): OddityFinder {
  return inBlocks(
    little ? [LF, 0] : [0, LF],
    (end) => oddByteKernels().findOddUnit(end, little),
    (block, end) => {
      let at = BEHIND;
      while (at < end && !isOddUnit(block, at, little)) at += 2;
      return at;
    },
  );
}

function rulesOf(legacy: boolean, neighbours: Neighbours | undefined): Uint8Array {
  const rules = new Uint8Array(256)
    .fill(HIGH_HALF, 0, 7)
    .fill(LETTER, 0x41, 0x5b)
    .fill(LETTER, 0x61, 0x7b);
  rules[0x0e] = HIGH_HALF;
  rules[LF] = rules[0x0d] = LINE_END;
  // The byte order marks of UTF-16, which a page has letters for.
  if (!legacy) rules.fill(ODD_AT_LINE_START, 0xfe);
  for (let byte = 0x80; neighbours && byte < 256; byte++) {
    rules[byte] = neighbours.places[byte] | (neighbours.letters[byte] ? LETTER : 0);
  }
  return rules;
}

/** Runs either loop on copies in INPUT, each with what stands around it. */
function inBlocks(
  lineEnd: readonly number[],
  kernel: (end: number) => number,
  plain: (block: Uint8Array, end: number) => number,
): OddityFinder {
  const lineEnds = Uint8Array.from({ length: BEHIND }, (_, at) => lineEnd[at % 2]);
  return (bytes, from, to) => {
    const memory = scratch().bytes;
    // The blocks grow, so that a search copies in proportion to how far it goes.
    for (let start = from, size = 1024; start < to; size = Math.min(32 * size, BLOCK - 64)) {
      const end = Math.min(start + size, to);
      const first = Math.max(start - BEHIND, 0);
      const copy = bytes.subarray(first, end + AHEAD);
      const place = INPUT + BEHIND - (start - first);
      if (place > INPUT) memory.set(lineEnds, INPUT);
      memory.set(copy, place);
      if (end + AHEAD > bytes.length) memory.set(lineEnds, place + copy.length);
      const limit = BEHIND + end - start;
      const found = usesKernels(end - start) ? kernel(limit) : plain(memory.subarray(INPUT), limit);
      if (found < limit) return start + found - BEHIND;
      start = end;
    }
    return -1;
  };
}

function breaksRule(rules: Uint8Array, bytes: Uint8Array, at: number): boolean {
  const rule = rules[bytes[at]];
  const before = rules[bytes[at - 1]];
  if (rule & HIGH_HALF) {
    const earlier = rules[bytes[at - 2]];
    if (bytes[at] === 0 && (before | earlier) & LINE_END) return true;
    return (earlier & HIGH_HALF) !== 0 && bytes[at - 1] !== 0;
  }
  if (rule & ODD_AT_LINE_START && before & LINE_END) return true;
  const place = (before & LETTER ? 1 : 0) + (rules[bytes[at + 1]] & LETTER ? 2 : 0);
  return ((rule >> place) & 1) !== 0;
}

function startsUtf8(rules: Uint8Array, bytes: Uint8Array, start: number): boolean {
  if (bytes[start - 1] >= 0x80) return false;
  for (let at = start; at < start + UTF8_RUN && !(rules[bytes[at]] & LINE_END); ) {
    const lead = bytes[at++];
    if (lead < 0x80) continue;
    if (lead < 0xc2 || lead > 0xf4) return false;
    const end = at + (lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3);
    for (; at < end; at++) if (bytes[at] >> 6 !== 2) return false;
  }
  return true;
}

function isOddUnit(bytes: Uint8Array, at: number, little: boolean): boolean {
  const unit = unitAt(bytes, at, little);
  if (unit === 0xfffe || unit === 0x0a00 || unit === 0x0a0d || unit === 0x0d0a) return true;
  if (unit >> 8 === LF) {
    // Gurmukhi and Gujarati follow their own kind, or Latin text, and seldom a lone CR.
    const before = unitAt(bytes, at - 2, little);
    return before === 0x0d || (before > 0xff && before >> 8 !== LF);
  }
  if ((unit & 0xff) !== LF || unit === LF) return false;
  // Common Chinese characters end in 0A. Little-endian, the next line end shows a slip by a byte.
  const isAscii = (offset: number): boolean => bytes[offset] >= 0x20 && bytes[offset] < 0x7f;
  let start = at;
  while (at - start < 2 * ASCII_UNITS && isAscii(start - 1) && isAscii(start - 2)) start -= 2;
  if (at - start === 2 * ASCII_UNITS) return true;
  return !little && start < at && unitAt(bytes, start - 2, little) === LF;
}

function unitAt(bytes: Uint8Array, at: number, little: boolean): number {
  return little ? bytes[at] | (bytes[at + 1] << 8) : (bytes[at] << 8) | bytes[at + 1];
}
