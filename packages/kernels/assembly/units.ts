import { OUTPUT, UNITS } from '../src/layout';
import { everyByte, everyUnit, outcome, pad } from './vectors';

/** Returns `count` if every surrogate in that many UNITS is half of a pair. */
export function checkUnits(count: usize): i32 {
  const leading = everyUnit(0xd800);
  const trailing = everyUnit(0xdc00);
  const marker = everyUnit(0xfc00);
  const end: usize = UNITS + 2 * count;
  pad(end);
  let errors = i16x8.splat(0);
  for (let at: usize = UNITS; at <= end; at += 64) {
    const first = v128.or(
      unpaired(at, marker, leading, trailing),
      unpaired(at + 16, marker, leading, trailing),
    );
    const last = v128.or(
      unpaired(at + 32, marker, leading, trailing),
      unpaired(at + 48, marker, leading, trailing),
    );
    errors = v128.or(errors, v128.or(first, last));
  }
  return outcome(errors, count);
}

/** The lanes that are a trailing surrogate or follow a leading one, but not both. */
function unpaired(at: usize, marker: v128, leading: v128, trailing: v128): v128 {
  const expected = i16x8.eq(v128.and(v128.load(at - 2), marker), leading);
  return v128.xor(expected, i16x8.eq(v128.and(v128.load(at), marker), trailing));
}

/** Packs `count` UNITS into as many bytes of OUTPUT, if all of them are below 256. */
export function narrowUnits(count: usize): bool {
  const high = everyUnit(0xff00);
  pad(UNITS + 2 * count);
  for (let index: usize = 0; index < count; index += 16) {
    const first = v128.load(2 * index, UNITS);
    const last = v128.load(2 * index, UNITS + 16);
    if (v128.any_true(v128.and(v128.or(first, last), high))) return false;
    v128.store(index, i8x16.narrow_i16x8_u(first, last), OUTPUT);
  }
  return true;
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
