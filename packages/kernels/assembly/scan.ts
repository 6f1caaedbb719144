import { BYTE_SET, INPUT, UNITS } from '../src/layout';
import { everyByte, everyUnit, pad, pin } from './vectors';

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

/** The length of `count` UNITS in UTF-8, if each surrogate is half of a pair. */
export function countUtf8(count: usize): i32 {
  const zero = i16x8.splat(0);
  const xd800 = everyUnit(0xd800);
  const xf800 = everyUnit(0xf800);
  const xff80 = everyUnit(0xff80);
  const end: usize = UNITS + 2 * count;
  pad(end);
  let saved = zero; // Below three bytes a unit. A block is too short to overflow a lane.
  let at: usize = UNITS;
  for (; at < end; at += 16) {
    const units = v128.load(at);
    const range = v128.and(units, xf800);
    const short = v128.or(i16x8.eq(range, zero), i16x8.eq(range, xd800));
    saved = i16x8.sub(saved, i16x8.add(short, i16x8.eq(v128.and(units, xff80), zero)));
  }
  let length = (3 * (at - UNITS) - (at - end)) / 2;
  v128.store(end, saved);
  for (let lane: usize = 0; lane < 8; lane++) length -= load<u16>(end + 2 * lane);
  return length as i32;
}
