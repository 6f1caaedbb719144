import { BYTE_SET, INPUT } from '../src/layout';
import { everyByte, pad, pin } from './vectors';

/**
 * The offset of the first byte of INPUT that is in BYTE_SET, or at least `length` if there is none.
 * The low nibble of a byte picks a row of the set, and its high nibble a bit of that row.
 */
export function findByte(length: usize): usize {
  const x0f = everyByte(0x0f);
  const bits = pin(i32x4(0x08040201, 0x80402010, 0x08040201, 0x80402010));
  const lowRows = v128.load(BYTE_SET);
  const highRows = v128.load(BYTE_SET, 16);
  const x80 = everyByte(0x80);
  const x8f = everyByte(0x8f);
  for (let offset: usize = 0; offset < length; offset += 16) {
    const bytes = v128.load(offset, INPUT);
    const index = v128.and(bytes, x8f); // A swizzle gives 0 for an index that has its top bit.
    const row = v128.or(
      i8x16.swizzle(lowRows, index),
      i8x16.swizzle(highRows, v128.xor(index, x80)),
    );
    const bit = i8x16.swizzle(bits, v128.and(i16x8.shr_u(bytes, 4), x0f));
    const found = i8x16.bitmask(i8x16.eq(v128.and(row, bit), bit));
    if (found !== 0) return offset + ctz(found);
  }
  return length;
}

/** How many of the first `length` bytes of INPUT are `byte`, which is not NUL. */
export function countByte(length: usize, byte: i32): i32 {
  const wanted = everyByte(byte);
  pad(INPUT + length);
  let count = 0;
  for (let offset: usize = 0; offset < length; offset += 32) {
    const first = i8x16.bitmask(i8x16.eq(v128.load(offset, INPUT), wanted));
    const last = i8x16.bitmask(i8x16.eq(v128.load(offset, INPUT + 16), wanted));
    count += popcnt(first | (last << 16));
  }
  return count;
}
