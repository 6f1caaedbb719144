import { INPUT, KEEP_UNITS, UNITS } from '../src/layout';
import { keep } from './shuffles';
import { everyByte, firstUnits, lastUnits, outcome, pad, widen } from './vectors';

/**
 * Validates and decodes `length` bytes of INPUT, and returns the number of UNITS.
 *
 * Each of 16 lanes works out the unit that would end at its byte, from that byte and the three
 * before it, and a shuffle keeps the lanes where one really ends. The stride is fixed, so no load
 * waits for the step before it. A four-byte character ends a unit at its third byte and its fourth.
 */
export function decodeUtf8(length: usize): i32 {
  const x04 = everyByte(0x04);
  const x0f = everyByte(0x0f);
  const x7f = everyByte(0x7f);
  const xc0 = everyByte(0xc0);
  const xd8 = everyByte(0xd8);
  const xdc = everyByte(0xdc);
  const xdf = everyByte(0xdf);
  const xef = everyByte(0xef);
  const xf8 = everyByte(0xf8);
  const xfe = everyByte(0xfe);
  const end: usize = INPUT + length;
  pad(end);
  let errors = i8x16.splat(0);
  let out: usize = UNITS;
  let at: usize = INPUT;
  for (; at <= end; at += 16) {
    const bytes = v128.load(at);
    const back3 = v128.load(at - 3);
    if (i8x16.bitmask(v128.or(bytes, back3)) === 0) {
      widen(out, bytes);
      out += 32;
      continue;
    }
    const back1 = v128.load(at - 1);
    const back2 = v128.load(at - 2);
    const continues = i8x16.lt_s(bytes, xc0);
    let mustContinue = i8x16.ge_u(back1, xc0);
    let goesOn = i8x16.lt_s(v128.load(at, 1), xc0);
    let low = v128.or(
      v128.and(bytes, x7f),
      v128.and(v128.and(i16x8.shl(back1, 6), xc0), continues),
    );
    let high = v128.and(v128.and(i16x8.shr_u(back1, 2), x0f), continues);

    const farthest = i8x16.max_u(back2, back3);
    if (v128.any_true(i8x16.sub_sat_u(farthest, xdf))) {
      const third = i8x16.gt_u(back2, xdf);
      mustContinue = v128.or(mustContinue, third);
      high = v128.or(high, v128.and(i16x8.shl(v128.and(back2, x0f), 4), third));
      // Three bytes may give neither less than U+0800 nor a surrogate.
      const range = v128.and(high, xf8);
      let outOfRange = v128.and(
        third,
        i8x16.eq(i8x16.min_u(range, v128.xor(range, xd8)), i8x16.splat(0)),
      );

      if (v128.any_true(i8x16.sub_sat_u(farthest, xef))) {
        const leading = i8x16.gt_u(back2, xef);
        const trailing = i8x16.gt_u(back3, xef);
        mustContinue = v128.or(mustContinue, trailing);
        goesOn = v128.andnot(goesOn, leading);
        // A leading lane holds the code point's bits from 6 up; its high byte is 0x04 to 0x43.
        const plane = i8x16.sub(high, x04);
        outOfRange = v128.bitselect(v128.and(plane, xc0), outOfRange, leading);
        const leadingLow = v128.or(
          i16x8.shl(v128.and(plane, x0f), 4),
          v128.and(i16x8.shr_u(low, 4), x0f),
        );
        const leadingHigh = v128.or(v128.and(i16x8.shr_u(plane, 4), x0f), xd8);
        low = v128.bitselect(leadingLow, low, leading);
        high = v128.bitselect(leadingHigh, high, leading);
        high = v128.bitselect(v128.and(v128.or(high, xdc), xdf), high, trailing);
      }
      errors = v128.or(errors, outOfRange);
    }
    const overlong = i8x16.eq(v128.and(bytes, xfe), xc0);
    const misplaced = v128.xor(continues, mustContinue);
    errors = v128.or(errors, v128.or(overlong, misplaced));

    const ends = i8x16.bitmask(goesOn) ^ 0xffff;
    out += 2 * keep(out, firstUnits(low, high), KEEP_UNITS, ends & 0xff);
    out += 2 * keep(out, lastUnits(low, high), KEEP_UNITS, ends >> 8);
  }
  return outcome(errors, (out - UNITS) / 2 - (at - end));
}
