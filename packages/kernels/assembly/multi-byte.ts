import {
  CODE_OF_UNIT,
  INPUT,
  KEEP_TWO_BYTES,
  KEEP_UNITS,
  OUTPUT,
  UNIT_OF_CODE,
  UNITS,
} from '../src/layout';
import { buildShuffles, keep } from './shuffles';
import { everyByte, everyUnit, firstUnits, lastUnits, pad, widen } from './vectors';

buildShuffles();

/**
 * Decodes `length` bytes of INPUT, and returns the number of UNITS. Bytes from 81 up lead a pair,
 * except A1 to DF where those are `katakana`. The last pair must be whole.
 *
 * It first splits the bytes into codes, and then looks those up. Neither pass has a load that waits
 * for the character before it, or a branch on a character's length.
 */
export function decodeMultiByte(length: usize, katakana: bool): i32 {
  const count = splitCodes(length, katakana);
  const zero = i16x8.splat(0);
  const beyondAscii = everyUnit(0xff80);
  const end: usize = UNITS + 2 * count;
  pad(end);
  for (let at: usize = UNITS; at < end; at += 16) {
    const codes = v128.load(at);
    if (!v128.any_true(v128.and(codes, beyondAscii))) continue;
    const units = lookUp(at, UNIT_OF_CODE);
    if (lacksAny(codes, units, zero)) return -1;
    v128.store(at, units);
  }
  return count as i32;
}

/** Writes the code of each character of INPUT to UNITS, and returns how many there are. */
function splitCodes(length: usize, katakana: bool): usize {
  const x80 = everyByte(0x80);
  const xa1 = everyByte(0xa1);
  const singles = everyByte(katakana ? 0xe0 - 0xa1 : 0);
  const end: usize = INPUT + length;
  pad(end);
  let out: usize = UNITS;
  let at: usize = INPUT;
  let carry = 0;
  for (; at < end; at += 16) {
    const bytes = v128.load(at);
    if ((i8x16.bitmask(bytes) | carry) === 0) {
      widen(out, bytes);
      out += 32;
      continue;
    }
    const mayLead = v128.and(i8x16.gt_u(bytes, x80), i8x16.ge_u(i8x16.sub(bytes, xa1), singles));
    const leads = everyOther(i8x16.bitmask(mayLead) & ~carry);
    const starts = ~((leads << 1) | carry);
    carry = leads >> 15;
    const low = v128.bitselect(v128.load(at, 1), bytes, mayLead);
    const high = v128.and(bytes, mayLead);
    out += 2 * keep(out, firstUnits(low, high), KEEP_UNITS, starts & 0xff);
    out += 2 * keep(out, lastUnits(low, high), KEEP_UNITS, (starts >> 8) & 0xff);
  }
  return (out - UNITS) / 2 - (at - end);
}

/** The first, third, fifth... bit of each run of set bits. */
function everyOther(bits: i32): i32 {
  // Adding its first bit clears a run, which sets apart the runs that start at an odd position.
  const fromOdd = bits & ~(bits + (bits & ~(bits << 1) & 0xaaaa));
  return bits & (fromOdd ^ 0x5555);
}

/** Encodes `count` UNITS, and returns the number of bytes in OUTPUT. */
export function encodeMultiByte(count: usize): i32 {
  const zero = i16x8.splat(0);
  const beyondAscii = everyUnit(0xff80);
  const end: usize = UNITS + 2 * count;
  pad(end);
  let out: usize = OUTPUT;
  let at: usize = UNITS;
  for (; at < end; at += 16) {
    const units = v128.load(at);
    if (!v128.any_true(v128.and(units, beyondAscii))) {
      v128.store(out, i8x16.narrow_i16x8_u(units, units));
      out += 8;
      continue;
    }
    const codes = lookUp(at, CODE_OF_UNIT);
    if (lacksAny(units, codes, zero)) return -1;
    // A lead byte has its high bit set, and must come first.
    const swapped = v128.or(i16x8.shr_u(codes, 8), i16x8.shl(codes, 8));
    const bytes = v128.bitselect(swapped, codes, i16x8.shr_s(codes, 15));
    out += 8 + keep(out, bytes, KEEP_TWO_BYTES, i16x8.bitmask(codes));
  }
  return (out - OUTPUT - (at - end) / 2) as i32;
}

/** The entries of `table` for the 8 keys at `at`. */
function lookUp(at: usize, table: usize): v128 {
  let entries = v128.load32_zero(entryAt(at, table));
  entries = v128.load16_lane(entryAt(at + 2, table), entries, 1);
  entries = v128.load16_lane(entryAt(at + 4, table), entries, 2);
  entries = v128.load16_lane(entryAt(at + 6, table), entries, 3);
  entries = v128.load16_lane(entryAt(at + 8, table), entries, 4);
  entries = v128.load16_lane(entryAt(at + 10, table), entries, 5);
  entries = v128.load16_lane(entryAt(at + 12, table), entries, 6);
  return v128.load16_lane(entryAt(at + 14, table), entries, 7);
}

function entryAt(at: usize, table: usize): usize {
  return table + 2 * usize(load<u16>(at));
}

/** Whether any key but NUL has the entry 0. */
function lacksAny(keys: v128, entries: v128, zero: v128): bool {
  return v128.any_true(v128.xor(i16x8.eq(keys, zero), i16x8.eq(entries, zero)));
}
