import { KEEP_THREE_BYTES, KEEP_TWO_BYTES, OUTPUT, UNITS } from '../src/layout';
import { keep } from './shuffles';
import { everyUnit, outcome, pad } from './vectors';

/**
 * Validates and encodes `count` UNITS, and returns the number of bytes in OUTPUT.
 *
 * Each of 8 lanes works out the last two bytes of its unit and the lead of a three-byte form, and a
 * shuffle keeps those that it needs. Each half of a surrogate pair writes two of the four bytes.
 */
export function encodeUtf8(count: usize): i32 {
  const zero = i16x8.splat(0);
  const x0040 = everyUnit(0x0040);
  const x007f = everyUnit(0x007f);
  const x00e0 = everyUnit(0x00e0);
  const x0fff = everyUnit(0x0fff);
  const x3f00 = everyUnit(0x3f00);
  const x80c0 = everyUnit(0x80c0);
  const x80f0 = everyUnit(0x80f0);
  const xd7c0 = everyUnit(0xd7c0);
  const xd800 = everyUnit(0xd800);
  const xdc00 = everyUnit(0xdc00);
  const xf800 = everyUnit(0xf800);
  const xfc00 = everyUnit(0xfc00);
  const xff80 = everyUnit(0xff80);
  const end: usize = UNITS + 2 * count;
  pad(end);
  let errors = zero;
  let out: usize = OUTPUT;
  let at: usize = UNITS;
  for (; at < end; at += 32) {
    const first = v128.load(at);
    const last = v128.load(at, 16);
    const either = v128.or(first, last);
    if (!v128.any_true(v128.and(either, xff80))) {
      v128.store(out, i8x16.narrow_i16x8_u(first, last));
      out += 16;
      continue;
    }
    if (!v128.any_true(v128.and(either, xf800))) {
      const firstLong = i16x8.gt_s(first, x007f);
      const lastLong = i16x8.gt_s(last, x007f);
      const lengths = i8x16.bitmask(i8x16.narrow_i16x8_s(firstLong, lastLong));
      const firstBytes = v128.bitselect(twoBytes(first, x3f00, x80c0), first, firstLong);
      const lastBytes = v128.bitselect(twoBytes(last, x3f00, x80c0), last, lastLong);
      out += 8 + keep(out, firstBytes, KEEP_TWO_BYTES, lengths & 0xff);
      out += 8 + keep(out, lastBytes, KEEP_TWO_BYTES, lengths >> 8);
      continue;
    }
    for (let half = at; half < at + 32; half += 16) {
      const units = v128.load(half);
      const ascii = i16x8.eq(v128.and(units, xff80), zero);
      const range = v128.and(units, xf800);
      let short = i16x8.eq(range, zero);
      // Clearing one bit turns a two-byte lead into the middle byte of three.
      let tail = v128.xor(
        twoBytes(v128.and(units, x0fff), x3f00, x80c0),
        v128.andnot(x0040, short),
      );
      tail = v128.bitselect(units, tail, ascii);

      const surrogate = i16x8.eq(range, xd800);
      if (v128.any_true(surrogate)) {
        const before = v128.load(half - 2);
        const leading = i16x8.eq(v128.and(units, xfc00), xd800);
        const trailing = v128.xor(surrogate, leading);
        const precedesTrailing = i16x8.eq(v128.and(v128.load(half, 2), xfc00), xdc00);
        const followsLeading = i16x8.eq(v128.and(before, xfc00), xd800);
        errors = v128.or(errors, v128.andnot(leading, precedesTrailing));
        errors = v128.or(errors, v128.andnot(trailing, followsLeading));
        // The code point's bits from 12 up make the first two bytes.
        const upper = i16x8.shr_u(i16x8.sub(units, xd7c0), 2);
        tail = v128.bitselect(twoBytes(upper, x3f00, x80f0), tail, leading);
        // The last two bits of the leading half take the place of the trailing half's own marker.
        const borrowed = i16x8.shr_u(i16x8.shl(v128.not(before), 14), 10);
        tail = v128.xor(tail, v128.and(borrowed, trailing));
        short = v128.or(short, surrogate);
      }
      const lead = v128.or(i16x8.shr_u(units, 12), x00e0);
      const lengths = i8x16.bitmask(v128.or(i16x8.shr_u(ascii, 8), i16x8.shl(short, 8))) ^ 0xffff;
      const firstFour = v128.shuffle<u16>(tail, lead, 0, 8, 1, 9, 2, 10, 3, 11);
      const lastFour = v128.shuffle<u16>(tail, lead, 4, 12, 5, 13, 6, 14, 7, 15);
      out += 4 + keep(out, firstFour, KEEP_THREE_BYTES, lengths & 0xff);
      out += 4 + keep(out, lastFour, KEEP_THREE_BYTES, lengths >> 8);
    }
  }
  return outcome(errors, out - OUTPUT - (at - end) / 2);
}

/** Each unit's bits from 6 up and its last six, as two bytes with the bits of `markers` set. */
function twoBytes(units: v128, x3f00: v128, markers: v128): v128 {
  return v128.or(v128.or(i16x8.shr_u(units, 6), v128.and(i16x8.shl(units, 8), x3f00)), markers);
}
