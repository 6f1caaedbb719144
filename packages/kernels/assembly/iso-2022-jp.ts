import { BLOCK, INPUT, OUTPUT } from '../src/layout';
import { everyByte, outcome, pad } from './vectors';

// Between ISO-2022-JP and EUC-JP, which the multi-byte kernels then take. With only ASCII and kanji,
// the two differ by the high bits and the escape sequences.

// The two bytes after ESC, as they load.
const TO_ASCII = 0x4228;
const TO_KANJI = 0x4224;

/**
 * Turns `length` bytes of OUTPUT into EUC-JP in INPUT, and returns how many those are. `switched`
 * says that an escape sequence has come just before them.
 */
export function dropEscapes(length: usize, inKanji: bool, switched: bool): i32 {
  const x01 = everyByte(0x01);
  const x0f = everyByte(0x0f);
  const x1b = everyByte(0x1b);
  const end: usize = OUTPUT + length;
  pad(end);
  let errors = i8x16.splat(0);
  let out: usize = INPUT;
  let start: usize = OUTPUT;
  for (let at: usize = OUTPUT; at < end; ) {
    const bytes = v128.load(at);
    errors = v128.or(errors, v128.or(i8x16.shr_s(bytes, 7), isShift(bytes, x01, x0f)));
    v128.store(out, v128.or(bytes, i8x16.splat(inKanji ? -128 : 0)));
    const step = min<usize>(ctz(i8x16.bitmask(i8x16.eq(bytes, x1b)) | 0x10000), end - at);
    at += step;
    out += step;
    if (step === 16 || at === end) continue;
    const sequence = load<u16>(at, 1);
    if (sequence !== TO_ASCII && sequence !== TO_KANJI) return -1;
    if (at === start ? switched : inKanji && (at - start) % 2 !== 0) return -1;
    inKanji = sequence === TO_KANJI;
    switched = true;
    at += 3;
    start = at;
  }
  return inKanji && (end - start) % 2 !== 0 ? -1 : outcome(errors, out - INPUT);
}

/** Turns `length` bytes of EUC-JP in OUTPUT into ISO-2022-JP there, and returns how many those are. */
export function addEscapes(length: usize, inKanji: bool): i32 {
  const x01 = everyByte(0x01);
  const x0f = everyByte(0x0f);
  const x1b = everyByte(0x1b);
  const x7f = everyByte(0x7f);
  // Out of reach of the output, even with an escape sequence before each unit.
  let at: usize = OUTPUT + 3 * BLOCK + 64;
  const end = at + length;
  memory.copy(at, OUTPUT, length);
  pad(end);
  let errors = i8x16.splat(0);
  let out: usize = OUTPUT;
  while (at < end) {
    const bytes = v128.load(at);
    errors = v128.or(errors, v128.or(i8x16.eq(bytes, x1b), isShift(bytes, x01, x0f)));
    v128.store(out, v128.and(bytes, x7f));
    const others = i8x16.bitmask(bytes) ^ (inKanji ? 0xffff : 0);
    const step = min<usize>(ctz(others | 0x10000), end - at);
    at += step;
    out += step;
    if (step === 16 || at === end) continue;
    inKanji = !inKanji;
    store<u32>(out, ((inKanji ? TO_KANJI : TO_ASCII) << 8) | 0x1b);
    out += 3;
  }
  return outcome(errors, out - OUTPUT);
}

/** The lanes that hold 0E or 0F. */
function isShift(bytes: v128, x01: v128, x0f: v128): v128 {
  return i8x16.eq(v128.or(bytes, x01), x0f);
}
