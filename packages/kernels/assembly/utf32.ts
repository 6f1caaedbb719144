import { INPUT, OUTPUT, UNITS } from '../src/layout';
import { everyUnit, outcome, pad, pin } from './vectors';

/** Validates and decodes `length` bytes of little-endian INPUT, and returns the number of UNITS. */
export function decodeUtf32(length: usize): i32 {
  const astral = pin(i32x4.splat(0xffff0000));
  const xd800 = everyUnit(0xd800);
  const xf800 = everyUnit(0xf800);
  const end: usize = INPUT + length;
  pad(end);
  let errors = i16x8.splat(0);
  let out: usize = UNITS;
  let at: usize = INPUT;
  while (at < end) {
    const first = v128.load(at);
    const last = v128.load(at, 16);
    if (!v128.any_true(v128.and(v128.or(first, last), astral))) {
      const units = i16x8.narrow_i32x4_u(first, last);
      errors = v128.or(errors, i16x8.eq(v128.and(units, xf800), xd800));
      v128.store(out, units);
      out += 16;
      at += 32;
      continue;
    }
    for (const stop = at + 32; at < stop; at += 4) {
      const point = load<u32>(at);
      if (point > 0x10ffff || point >> 11 === 0x1b) return -1;
      const pair = (0xd7c0 + (point >> 10)) | ((0xdc00 | (point & 0x3ff)) << 16);
      store<u32>(out, select(pair, point, point > 0xffff));
      out += select(4, 2, point > 0xffff);
    }
  }
  return outcome(errors, (out - UNITS) / 2 - (at - end) / 4);
}

/** Validates and encodes `count` UNITS, and returns the number of little-endian bytes in OUTPUT. */
export function encodeUtf32(count: usize): i32 {
  const xd800 = everyUnit(0xd800);
  const xf800 = everyUnit(0xf800);
  const end: usize = UNITS + 2 * count;
  pad(end);
  let out: usize = OUTPUT;
  let at: usize = UNITS;
  while (at < end) {
    const units = v128.load(at);
    if (!v128.any_true(i16x8.eq(v128.and(units, xf800), xd800))) {
      v128.store(out, i32x4.extend_low_i16x8_u(units));
      v128.store(out, i32x4.extend_high_i16x8_u(units), 16);
      out += 32;
      at += 16;
      continue;
    }
    for (const stop = at + 16; at < stop; at += 2, out += 4) {
      let point: u32 = load<u16>(at);
      if (point >> 11 === 0x1b) {
        at += 2;
        const trailing: u32 = load<u16>(at);
        if (point >= 0xdc00 || trailing >> 10 !== 0x37) return -1;
        point = ((point - 0xd7c0) << 10) | (trailing & 0x3ff);
      }
      store<u32>(out, point);
    }
  }
  return (out - OUTPUT - 2 * (at - end)) as i32;
}
