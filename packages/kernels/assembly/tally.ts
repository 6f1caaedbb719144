import { INPUT, TALLY, UNITS } from '../src/layout';
import { everyByte, everyUnit, pad } from './vectors';

// Both write the five numbers of a tally, as src/tally.ts defines it, to TALLY.

/** Tallies `length` bytes of well-formed UTF-8 in INPUT. */
export function tallyUtf8(length: usize): void {
  tally<u8>(INPUT, INPUT + length);
}

/** Tallies `count` well-formed UNITS. */
export function tallyUnits(count: usize): void {
  tally<u16>(UNITS, UNITS + 2 * count);
}

/** A lane counts in 8 bits, so the lanes are added up after so many bytes. */
const STRETCH = 255 * 16;

function tally<Unit>(start: usize, end: usize): void {
  const width = sizeof<Unit>();
  const zero = i8x16.splat(0);
  const cr = every<Unit>(0x0d);
  const lf = every<Unit>(0x0a);
  // U+FEFF is one unit, or the bytes EF BB BF.
  const bom = every<Unit>(width === 1 ? 0xef : 0xfeff);
  const xbb = everyByte(0xbb);
  const xbf = everyByte(0xbf);
  pad(end);
  let crs = 0;
  let lfs = 0;
  let crlfs = 0;
  let marks = zero;
  for (let at = start; at < end; ) {
    let crLanes = zero;
    let lfLanes = zero;
    let crlfLanes = zero;
    for (const stop = min(at + STRETCH, end); at < stop; at += 16) {
      const units = v128.load(at);
      const next = v128.load(at + width);
      const isCr = v128.eq<Unit>(units, cr);
      crLanes = v128.sub<Unit>(crLanes, isCr);
      lfLanes = v128.sub<Unit>(lfLanes, v128.eq<Unit>(units, lf));
      crlfLanes = v128.sub<Unit>(crlfLanes, v128.and(isCr, v128.eq<Unit>(next, lf)));
      let isBom = v128.eq<Unit>(units, bom);
      if (width === 1) {
        isBom = v128.and(isBom, v128.and(i8x16.eq(next, xbb), i8x16.eq(v128.load(at, 2), xbf)));
      }
      marks = v128.or(marks, isBom);
    }
    crs += sumOfBytes(crLanes);
    lfs += sumOfBytes(lfLanes);
    crlfs += sumOfBytes(crlfLanes);
  }
  store<i32>(TALLY, lfs - crlfs);
  store<i32>(TALLY, crlfs, 4);
  store<i32>(TALLY, crs - crlfs, 8);
  store<i32>(TALLY, codePoints<Unit>(crs + lfs > 0 ? lastLine<Unit>(end) : start, end), 12);
  store<i32>(TALLY, i32(v128.any_true(marks)), 16);
}

/** Where the last line starts, in text that has a line end. */
function lastLine<Unit>(end: usize): usize {
  const cr = every<Unit>(0x0d);
  const lf = every<Unit>(0x0a);
  let found = 0;
  let at = end;
  while (found === 0) {
    at -= 16;
    const units = v128.load(at);
    found = i8x16.bitmask(v128.or(v128.eq<Unit>(units, cr), v128.eq<Unit>(units, lf)));
  }
  return at + 32 - clz(found);
}

/** All units but those that continue a character: 80 to BF, or DC00 to DFFF. */
function codePoints<Unit>(start: usize, end: usize): i32 {
  const marker = every<Unit>(sizeof<Unit>() === 1 ? 0xc0 : 0xfc00);
  const trailing = every<Unit>(sizeof<Unit>() === 1 ? 0x80 : 0xdc00);
  let count = ((end - start) / sizeof<Unit>()) as i32;
  for (let at = start; at < end; at += 16) {
    count -= popcnt(v128.bitmask<Unit>(v128.eq<Unit>(v128.and(v128.load(at), marker), trailing)));
  }
  return count;
}

function every<Unit>(value: i32): v128 {
  return sizeof<Unit>() === 1 ? everyByte(value) : everyUnit(value);
}

function sumOfBytes(lanes: v128): i32 {
  const sums = i32x4.extadd_pairwise_i16x8_u(i16x8.extadd_pairwise_i8x16_u(lanes));
  return (
    i32x4.extract_lane(sums, 0) +
    i32x4.extract_lane(sums, 1) +
    i32x4.extract_lane(sums, 2) +
    i32x4.extract_lane(sums, 3)
  );
}
