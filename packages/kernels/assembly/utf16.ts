import { UNITS } from '../src/layout';
import { everyByte, everyUnit, outcome, pad } from './vectors';

/** Returns `count` if every surrogate in that many UNITS is half of a pair. */
export function checkUnits(count: usize): i32 {
  const leading = everyUnit(0xd800);
  const trailing = everyUnit(0xdc00);
  const marker = everyUnit(0xfc00);
  const end: usize = UNITS + 2 * count;
  pad(end);
  let errors = i16x8.splat(0);
  for (let at: usize = UNITS; at <= end; at += 16) {
    const expected = i16x8.eq(v128.and(v128.load(at - 2), marker), leading);
    const found = i16x8.eq(v128.and(v128.load(at), marker), trailing);
    errors = v128.or(errors, v128.xor(expected, found));
  }
  return outcome(errors, count);
}

/** Reverses each group of `width` bytes, 2 or 4, in place. */
export function swapBytes(start: usize, length: usize, width: i32): void {
  const order = v128.xor(
    i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15),
    everyByte(width - 1),
  );
  for (let at = start; at < start + length; at += 32) {
    v128.store(at, i8x16.swizzle(v128.load(at), order));
    v128.store(at, i8x16.swizzle(v128.load(at, 16), order), 16);
  }
}
