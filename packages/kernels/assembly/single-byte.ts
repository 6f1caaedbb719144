import { BYTE_OF_UNIT, INPUT, OUTPUT, UNIT_OF_BYTE, UNITS } from '../src/layout';
import { everyUnit, outcome, pad, widen } from './vectors';

// 128-bit SIMD has no gather, and decoding by 16 swizzles measured no faster than 16 loads. So the
// lookups are scalar, four to a word, while ASCII and the check for unmapped values are vectorised.

/** Decodes `length` bytes of INPUT to as many UNITS. `ascii` says that the page extends ASCII. */
export function decodeSingleByte(length: usize, ascii: bool): i32 {
  const unmapped = everyUnit(0xfffd);
  const end: usize = INPUT + length;
  pad(end);
  let errors = i16x8.splat(0);
  for (let at: usize = INPUT, out: usize = UNITS; at < end; at += 16, out += 32) {
    const bytes = v128.load(at);
    if (ascii && i8x16.bitmask(bytes) === 0) {
      widen(out, bytes);
      continue;
    }
    const first = i64x2(fourUnits(at), fourUnits(at + 4));
    const last = i64x2(fourUnits(at + 8), fourUnits(at + 12));
    errors = v128.or(errors, v128.or(i16x8.eq(first, unmapped), i16x8.eq(last, unmapped)));
    v128.store(out, first);
    v128.store(out, last, 16);
  }
  return outcome(errors, length);
}

/** Encodes `count` UNITS to as many bytes of OUTPUT. */
export function encodeSingleByte(count: usize, ascii: bool): i32 {
  const zero = i16x8.splat(0);
  const beyondAscii = everyUnit(ascii ? 0xff80 : 0xffff);
  const end: usize = UNITS + 2 * count;
  pad(end);
  let errors = zero;
  for (let at: usize = UNITS, out: usize = OUTPUT; at < end; at += 32, out += 16) {
    const first = v128.load(at);
    const last = v128.load(at, 16);
    let bytes = i8x16.narrow_i16x8_u(first, last);
    if (v128.any_true(v128.and(v128.or(first, last), beyondAscii))) {
      bytes = i32x4(fourBytes(at), fourBytes(at + 8), fourBytes(at + 16), fourBytes(at + 24));
      // Only NUL may give the byte 0.
      const nul = i8x16.eq(i8x16.narrow_i16x8_s(first, last), zero);
      errors = v128.or(errors, v128.xor(nul, i8x16.eq(bytes, zero)));
    }
    v128.store(out, bytes);
  }
  return outcome(errors, count);
}

function fourUnits(at: usize): u64 {
  return (
    unitOf(load<u8>(at)) |
    (unitOf(load<u8>(at, 1)) << 16) |
    (unitOf(load<u8>(at, 2)) << 32) |
    (unitOf(load<u8>(at, 3)) << 48)
  );
}

function unitOf(byte: usize): u64 {
  return load<u16>(2 * byte, UNIT_OF_BYTE);
}

function fourBytes(at: usize): u32 {
  return (
    byteOf(load<u16>(at)) |
    (byteOf(load<u16>(at, 2)) << 8) |
    (byteOf(load<u16>(at, 4)) << 16) |
    (byteOf(load<u16>(at, 6)) << 24)
  );
}

function byteOf(unit: usize): u32 {
  return load<u8>(unit, BYTE_OF_UNIT);
}
