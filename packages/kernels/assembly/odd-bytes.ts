import { BYTE_SET, INPUT, OUTPUT } from '../src/layout';
import {
  ASCII_UNITS,
  BEHIND,
  HIGH_HALF,
  LETTER,
  LINE_END,
  ODD_AT_LINE_START,
  UTF8_RUN,
} from '../src/oddities';
import { everyByte, everyUnit, pin } from './vectors';

// The twins of the loops in src/odd-bytes.ts, which says what is odd. Each searches INPUT from
// BEHIND on, and gives an offset of at least `end` for none.

/** OUTPUT has the rule of each byte, and BYTE_SET those that can be odd, as in find-byte.ts. */
export function findOddByte(end: usize, legacy: bool): usize {
  return legacy ? findInLegacy(end) : findInUtf8(end);
}

/** Only FE, FF, 00 to 06 and 0E can be odd. Adding 2 makes one range of all but the last. */
function findInUtf8(end: usize): usize {
  const x02 = everyByte(0x02);
  const x09 = everyByte(0x09);
  const x0e = everyByte(0x0e);
  const x0f = everyByte(0x0f);
  for (let offset: usize = BEHIND; offset < end; offset += 64) {
    const first = i8x16.min_u(shifted(offset, x02, x0e), shifted(offset + 16, x02, x0e));
    const last = i8x16.min_u(shifted(offset + 32, x02, x0e), shifted(offset + 48, x02, x0e));
    if (!v128.any_true(i8x16.sub_sat_u(x09, i8x16.min_u(first, last)))) continue;
    for (let start = offset; start < offset + 64; start += 16) {
      const lanes = v128.and(i8x16.lt_u(shifted(start, x02, x0e), x09), followsControl(start, x0f));
      for (let found = i8x16.bitmask(lanes); found !== 0; found &= found - 1) {
        if (breaksRule(start + ctz(found))) return start + ctz(found);
      }
    }
  }
  return end;
}

/**
 * The bytes that have a control among the two before them, other than two NULs. Without this, lists
 * that NULs part or pad read 4 to 6 times slower.
 */
function followsControl(offset: usize, x0f: v128): v128 {
  const before = v128.load(offset, INPUT - 1);
  const earlier = v128.load(offset, INPUT - 2);
  const isPadding = i8x16.eq(v128.or(before, earlier), i8x16.splat(0));
  return v128.andnot(i8x16.lt_u(i8x16.min_u(before, earlier), x0f), isPadding);
}

function shifted(offset: usize, x02: v128, x0e: v128): v128 {
  const bytes = v128.load(offset, INPUT);
  return i8x16.min_u(i8x16.add(bytes, x02), v128.not(i8x16.eq(bytes, x0e)));
}

function findInLegacy(end: usize): usize {
  const x0f = everyByte(0x0f);
  const x80 = everyByte(0x80);
  const x8f = everyByte(0x8f);
  const xc0 = everyByte(0xc0);
  const xdf = everyByte(0xdf);
  const bits = pin(i32x4(0x08040201, 0x80402010, 0x08040201, 0x80402010));
  const lowRows = v128.load(BYTE_SET);
  const highRows = v128.load(BYTE_SET, 16);
  for (let offset: usize = BEHIND; offset < end; offset += 16) {
    const bytes = v128.load(offset, INPUT);
    const index = v128.and(bytes, x8f);
    const row = v128.or(
      i8x16.swizzle(lowRows, index),
      i8x16.swizzle(highRows, v128.xor(index, x80)),
    );
    const bit = i8x16.swizzle(bits, v128.and(i16x8.shr_u(bytes, 4), x0f));
    // After ASCII, a lead and then as many trailing bytes as it calls for, up to two. Read as
    // signed, trailing bytes are below C0, and the leads of three or four bytes above DF.
    const lead = v128.andnot(
      v128.andnot(bytes, i8x16.lt_s(bytes, xc0)),
      v128.load(offset, INPUT - 1),
    );
    const second = i8x16.lt_s(v128.load(offset, INPUT + 1), xc0);
    const misfit = v128.xor(i8x16.lt_s(v128.load(offset, INPUT + 2), xc0), i8x16.gt_s(bytes, xdf));
    const utf8 = v128.andnot(v128.and(lead, second), misfit);
    let found = i8x16.bitmask(v128.or(i8x16.eq(v128.and(row, bit), bit), utf8));
    if (found === 0) continue;
    found &= ~i8x16.bitmask(
      v128.andnot(i8x16.eq(bytes, i8x16.splat(0)), followsControl(offset, x0f)),
    );
    for (; found !== 0; found &= found - 1) {
      const at = offset + ctz(found);
      if (breaksRule(at) || startsUtf8(at)) return at;
    }
  }
  return end;
}

function byteAt(offset: usize): u32 {
  return load<u8>(offset, INPUT);
}

function ruleAt(offset: usize): u32 {
  return load<u8>(byteAt(offset), OUTPUT);
}

function breaksRule(at: usize): bool {
  const rule = ruleAt(at);
  const before = ruleAt(at - 1);
  if (rule & HIGH_HALF) {
    const earlier = ruleAt(at - 2);
    if (byteAt(at) === 0 && (before | earlier) & LINE_END) return true;
    return (earlier & HIGH_HALF) !== 0 && byteAt(at - 1) !== 0;
  }
  if (rule & ODD_AT_LINE_START && before & LINE_END) return true;
  const place = u32((before & LETTER) !== 0) + 2 * u32((ruleAt(at + 1) & LETTER) !== 0);
  return ((rule >> place) & 1) !== 0;
}

function startsUtf8(start: usize): bool {
  if (byteAt(start - 1) >= 0x80 || byteAt(start) < 0x80) return false;
  for (let at = start; at < start + UTF8_RUN && !(ruleAt(at) & LINE_END); ) {
    const lead = byteAt(at++);
    if (lead < 0x80) continue;
    if (lead < 0xc2 || lead > 0xf4) return false;
    for (const end = at + (lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3); at < end; at++) {
      if (byteAt(at) >> 6 !== 2) return false;
    }
  }
  return true;
}

export function findOddUnit(end: usize, little: bool): usize {
  const x0a = everyByte(0x0a);
  const lf = everyUnit(little ? 0x000a : 0x0a00);
  const bom = everyUnit(little ? 0xfffe : 0xfeff);
  for (let offset: usize = BEHIND; offset < end; offset += 64) {
    const first = v128.or(mayBeOdd(offset, x0a, lf, bom), mayBeOdd(offset + 16, x0a, lf, bom));
    const last = v128.or(mayBeOdd(offset + 32, x0a, lf, bom), mayBeOdd(offset + 48, x0a, lf, bom));
    if (!v128.any_true(v128.or(first, last))) continue;
    for (let start = offset; start < offset + 64; start += 16) {
      const lanes = mayBeOdd(start, x0a, lf, bom);
      if (!v128.any_true(lanes)) continue;
      let found = i8x16.bitmask(v128.andnot(lanes, plainlyIndic(start, little)));
      for (; found !== 0; found &= found - 1) {
        const at = start + (ctz(found) & ~1);
        if (isOddUnit(at, little)) return at;
      }
    }
  }
  return end;
}

function mayBeOdd(offset: usize, x0a: v128, lf: v128, swappedBom: v128): v128 {
  const units = v128.load(offset, INPUT);
  return v128.or(
    v128.andnot(i8x16.eq(units, x0a), i16x8.eq(units, lf)),
    i16x8.eq(units, swappedBom),
  );
}

/** Units U+0A0E and up that follow such a unit or a space. Without this Punjabi reads 3 times slower. */
function plainlyIndic(offset: usize, little: bool): v128 {
  const before = unitsAt(offset - 2, little);
  return v128.and(
    isIndic(unitsAt(offset, little)),
    v128.or(isIndic(before), i16x8.eq(before, i16x8.splat(0x20))),
  );
}

function isIndic(units: v128): v128 {
  return i16x8.lt_u(i16x8.sub(units, i16x8.splat(0x0a0e)), i16x8.splat(0xf2));
}

function unitsAt(offset: usize, little: bool): v128 {
  const units = v128.load(offset, INPUT);
  return little ? units : v128.or(i16x8.shl(units, 8), i16x8.shr_u(units, 8));
}

function unitAt(offset: usize, little: bool): u32 {
  const unit = load<u16>(offset, INPUT);
  return little ? unit : bswap<u16>(unit);
}

function isOddUnit(at: usize, little: bool): bool {
  const unit = unitAt(at, little);
  if (unit === 0xfffe || unit === 0x0a00 || unit === 0x0a0d || unit === 0x0d0a) return true;
  if (unit >> 8 === 0x0a) {
    const before = unitAt(at - 2, little);
    return before === 0x0d || (before > 0xff && before >> 8 !== 0x0a);
  }
  let start = at;
  while (at - start < 2 * ASCII_UNITS && isAscii(start - 1) && isAscii(start - 2)) start -= 2;
  if (at - start === 2 * ASCII_UNITS) return true;
  return !little && start < at && unitAt(start - 2, little) === 0x0a;
}

function isAscii(offset: usize): bool {
  return byteAt(offset) - 0x20 < 0x5f;
}
