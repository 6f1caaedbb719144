// https://encoding.spec.whatwg.org/#iso-2022-jp

import type { Bytes, Codec } from '@x/codec';
import { decodeIso2022Jp, encodeIso2022Jp, type Progress } from '@x/kernels';
import { defineStateful } from '../define.ts';
import { lazy } from '../lazy.ts';
import { unpackIndex } from '../packed-index.ts';
import { fullWidthKatakana } from './indexes.generated.ts';
import { decodePairs, ESCAPE, encodePairs, isGraphic, isPlainAscii } from './iso-2022.ts';
import { eucJpCodes, eucJpUnits, HALF_WIDTH } from './jis.ts';

// A mode is the two bytes of the escape sequence that switches to it.
const ASCII = 0x2842;
const ROMAN = 0x284a;
const KATAKANA = 0x2849;
const KANJI = 0x2442;
const KANJI_1978 = 0x2440;

const YEN = 0xa5;
const OVERLINE = 0x203e;

/** The codes of EUC-JP for the ASCII and kanji modes. Half-width katakana are written full-width. */
const writtenCodes = /* @__PURE__ */ lazy(() => {
  const codes = eucJpCodes().slice();
  codes.set(
    unpackIndex(fullWidthKatakana).map((unit) => codes[unit]),
    HALF_WIDTH,
  );
  codes[YEN] = 0;
  codes[OVERLINE] = 0;
  return codes;
});

/** Where one input has got to. */
interface State {
  mode: number;
  /** Whether nothing has come since the last switch. A second one is then an error. */
  switched: boolean;
}

/** `iso-2022-jp`: Japanese in seven bits, as in e-mail. Escape sequences switch between modes. */
export const iso2022Jp: Codec<Bytes> = /* @__PURE__ */ defineStateful<State>({
  name: 'iso-2022-jp',
  initialState: () => ({ mode: ASCII, switched: false }),
  decode,
  damageLength,
  truncatedLength(state, bytes) {
    state.switched = false;
    return bytes[0] === ESCAPE ? 1 : bytes.length;
  },
  encode,
  finish(state) {
    const { mode } = state;
    state.mode = ASCII;
    return mode === ASCII ? [] : [ESCAPE, ASCII >> 8, ASCII & 0xff];
  },
  lastBoundary,
  kernelDecode,
  kernelEncode,
});

function lastBoundary(state: State, bytes: Uint8Array, start: number, end: number): number {
  const last = start + bytes.subarray(start, end).lastIndexOf(ESCAPE);
  if (last >= start && last + 3 > end) return last;
  const [mode, first] = last < start ? [state.mode, start] : [switchAt(bytes, last, end), last + 3];
  return mode === KANJI ? end - ((end - first) & 1) : end;
}

function kernelDecode(state: State, block: Uint8Array): number {
  const { mode, switched } = state;
  if (mode !== ASCII && mode !== KANJI) return -1;
  const count = decodeIso2022Jp(eucJpUnits(), block, mode === KANJI, switched);
  if (count >= 0) pass(state, block);
  return count;
}

function kernelEncode(state: State, count: number, output: Uint8Array): number {
  if (state.mode === ROMAN) return -1;
  const length = encodeIso2022Jp(writtenCodes(), count, state.mode === KANJI);
  if (length >= 0) pass(state, output.subarray(0, length));
  return length;
}

/** Moves the state past good bytes. */
function pass(state: State, bytes: Uint8Array): void {
  const last = bytes.lastIndexOf(ESCAPE);
  if (last >= 0) state.mode = switchAt(bytes, last, bytes.length);
  if (bytes.length > 0) state.switched = last >= 0 && last + 3 === bytes.length;
}

function decode(
  state: State,
  bytes: Uint8Array,
  start: number,
  end: number,
  output: Uint16Array,
): Progress {
  const units = eucJpUnits();
  let { mode, switched } = state;
  let length = 0;
  let stop = start;
  while (stop < end) {
    const byte = bytes[stop];
    if (byte === ESCAPE) {
      const next = switchAt(bytes, stop, end);
      if (next === 0 || switched) break;
      mode = next;
      switched = true;
      stop += 3;
      continue;
    }
    if (mode === KANJI) {
      const pairs = decodePairs(units, bytes, stop, end, output, length);
      if (pairs === 0) break;
      length += pairs;
      stop += 2 * pairs;
    } else {
      const unit = decodeByte(mode, byte);
      if (unit < 0) break;
      output[length++] = unit;
      stop++;
    }
    switched = false;
  }
  state.mode = mode;
  state.switched = switched;
  return { stop, length };
}

/** The unit of a byte in a one-byte mode, or -1. */
function decodeByte(mode: number, byte: number): number {
  if (mode === KATAKANA) return byte >= 0x21 && byte <= 0x5f ? HALF_WIDTH + byte - 0x21 : -1;
  if (mode === ROMAN && byte === 0x5c) return YEN;
  if (mode === ROMAN && byte === 0x7e) return OVERLINE;
  return isPlainAscii(byte) ? byte : -1;
}

/** Measures the damage at `stop`, and moves the state past it. */
function damageLength(state: State, bytes: Uint8Array, stop: number, end: number): number {
  const byte = bytes[stop];
  let length = 1;
  if (byte === ESCAPE) {
    const next = switchAt(bytes, stop, end);
    if (next !== 0) {
      state.mode = next;
      return 3;
    }
    if (stop + 1 === end) return 0;
    if (stop + 2 === end && (bytes[stop + 1] === 0x24 || bytes[stop + 1] === 0x28)) return 0;
  } else if (state.mode === KANJI && isGraphic(byte)) {
    if (stop + 1 === end) return 0;
    if (bytes[stop + 1] !== ESCAPE) length = 2;
  }
  state.switched = false;
  return length;
}

/** The mode that the escape sequence at `offset` switches to, or 0 if it is unknown or cut short. */
function switchAt(bytes: Uint8Array, offset: number, end: number): number {
  const mode = offset + 2 < end ? (bytes[offset + 1] << 8) | bytes[offset + 2] : 0;
  if (mode === KANJI || mode === KANJI_1978) return KANJI;
  return mode === ASCII || mode === ROMAN || mode === KATAKANA ? mode : 0;
}

function encode(state: State, units: Uint16Array, count: number, output: Uint8Array): Progress {
  const codes = writtenCodes();
  let { mode } = state;
  let length = 0;
  let stop = 0;
  while (stop < count) {
    const unit = units[stop];
    const code = unit === YEN ? 0x5c : unit === OVERLINE ? 0x7e : codes[unit];
    let needed = KANJI;
    if (code <= 0xff) {
      if (unit < 0x80 ? !isPlainAscii(unit) : code === 0) break;
      // The Roman mode is ASCII with the yen sign and the overline in place of two characters.
      const isShared = code !== 0x5c && code !== 0x7e;
      needed = unit >= 0x80 || (mode === ROMAN && isShared) ? ROMAN : ASCII;
    }
    if (needed !== mode) {
      mode = needed;
      output[length++] = ESCAPE;
      output[length++] = mode >> 8;
      output[length++] = mode;
    }
    if (mode === KANJI) {
      const pairs = encodePairs(codes, units, stop, count, output, length);
      length += 2 * pairs;
      stop += pairs;
    } else {
      output[length++] = code;
      stop++;
    }
  }
  state.mode = mode;
  return { stop, length };
}
