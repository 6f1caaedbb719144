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
  const x003f = everyUnit(0x003f);
  const x0040 = everyUnit(0x0040);
  const x00e0 = everyUnit(0x00e0);
  const x3f00 = everyUnit(0x3f00);
  const x8080 = everyUnit(0x8080);
  const xd800 = everyUnit(0xd800);
  const xf800 = everyUnit(0xf800);
  const xff80 = everyUnit(0xff80);
  const end: usize = UNITS + 2 * count;
  pad(end);
  let errors = zero;
  let out: usize = OUTPUT;
  let at: usize = UNITS;
  while (at < end) {
    const units = v128.load(at);
    const following = v128.load(at, 16);
    if (!v128.any_true(v128.and(v128.or(units, following), xff80))) {
      v128.store(out, i8x16.narrow_i16x8_u(units, following));
      out += 16;
      at += 32;
      continue;
    }
    const ascii = i16x8.eq(v128.and(units, xff80), zero);
    const range = v128.and(units, xf800);
    let short = i16x8.eq(range, zero);
    let tail = v128.or(
      v128.or(v128.and(i16x8.shr_u(units, 6), x003f), v128.and(i16x8.shl(units, 8), x3f00)),
      v128.or(x8080, v128.and(short, x0040)),
    );
    tail = v128.bitselect(units, tail, ascii);

    if (!v128.any_true(range)) {
      out += 8 + keep(out, tail, KEEP_TWO_BYTES, i16x8.bitmask(ascii) ^ 0xff);
      at += 16;
      continue;
    }
    const surrogate = i16x8.eq(range, xd800);
    if (v128.any_true(surrogate)) {
      const before = v128.load(at - 2);
      const leading = isHalf(units, 0x36);
      const trailing = v128.xor(surrogate, leading);
      errors = v128.or(errors, v128.andnot(leading, isHalf(v128.load(at, 2), 0x37)));
      errors = v128.or(errors, v128.andnot(trailing, isHalf(before, 0x36)));
      tail = v128.bitselect(leadingBytes(units), tail, leading);
      // The last two bits of the leading half take the place of the trailing half's own marker.
      const borrowed = i16x8.shr_u(i16x8.shl(v128.not(before), 14), 10);
      tail = v128.xor(tail, v128.and(borrowed, trailing));
      short = v128.or(short, surrogate);
    }
    const lead = v128.or(i16x8.shr_u(units, 12), x00e0);
    const lengths = i8x16.bitmask(v128.or(i16x8.shr_u(ascii, 8), i16x8.shl(short, 8))) ^ 0xffff;
    const first = v128.shuffle<u16>(tail, lead, 0, 8, 1, 9, 2, 10, 3, 11);
    const last = v128.shuffle<u16>(tail, lead, 4, 12, 5, 13, 6, 14, 7, 15);
    out += 4 + keep(out, first, KEEP_THREE_BYTES, lengths & 0xff);
    out += 4 + keep(out, last, KEEP_THREE_BYTES, lengths >> 8);
    at += 16;
  }
  return outcome(errors, out - OUTPUT - (at - end) / 2);
}

/** The lanes whose top six bits are `marker`. */
function isHalf(units: v128, marker: i16): v128 {
  return i16x8.eq(i16x8.shr_u(units, 10), i16x8.splat(marker));
}

/** The first two bytes of the characters that these leading surrogates start. */
function leadingBytes(units: v128): v128 {
  const bits = i16x8.sub(units, i16x8.splat(0xd7c0 as i16)); // The code point's bits from 10 up.
  const second = i16x8.shl(i16x8.shr_u(i16x8.shl(bits, 8), 10), 8);
  return v128.or(v128.or(i16x8.shr_u(bits, 8), second), i16x8.splat(0x80f0 as i16));
}
