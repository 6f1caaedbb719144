// https://encoding.spec.whatwg.org/#iso-2022-jp

import { type Codec, defineCodec, type Run, type Scheme } from '@x/codec';
import { lazy } from './lazy.ts';
import { createDecodeLookup, createEncodeLookup } from './lookup.ts';
import { copyOf, roomToDecode, roomToEncode, textOf, WIDEST } from './scratch.ts';
import { wholeShortcuts } from './whole.ts';

const ESCAPE = 0x1b;

// A mode is the two bytes of the escape sequence that switches to it.
const ASCII = 0x2842;
const ROMAN = 0x284a;
const KATAKANA = 0x2849;
const KANJI = 0x2442;
const KANJI_1978 = 0x2440;

/** A kanji has the code that it has in EUC-JP, less the high bits. */
const eucTexts = /* @__PURE__ */ lazy(() => createDecodeLookup('euc-jp'));

/** On its own, a character beyond ASCII is written between two escape sequences. */
const framedCodes = /* @__PURE__ */ lazy(() => createEncodeLookup('iso-2022-jp', { frame: 3 }));

/** Where one input has got to. */
interface State {
  mode: number;
  /** Whether nothing has come since the last switch. A second one is then an error. */
  switched: boolean;
}

/** `iso-2022-jp`: Japanese in seven bits, as in e-mail. Escape sequences switch between modes. */
export const iso2022Jp: Codec = /* @__PURE__ */ defineCodec(/* @__PURE__ */ createScheme());

function initialState(): State {
  return { mode: ASCII, switched: false };
}

function createScheme(): Scheme {
  const state = initialState();
  return {
    name: 'iso-2022-jp',
    fork: createScheme,
    decodeRun: (bytes, start, end) => decodeRun(state, bytes, start, end),
    damageLength: (bytes, stop, end) => passDamage(state, bytes, stop, end),
    truncatedLength(bytes) {
      state.switched = false;
      return bytes[0] === ESCAPE ? 1 : bytes.length;
    },
    encodeRun: (text, start, end) => encodeRun(state, text, start, end, false),
    finish: () => encodeRun(state, '', 0, 0, true).output,
    ...wholeShortcuts(
      (bytes) => decodeRun(initialState(), bytes, 0, bytes.length),
      (text) => encodeRun(initialState(), text, 0, text.length, true),
      { extendsAscii: false },
    ),
  };
}

function decodeRun(state: State, bytes: Uint8Array, start: number, end: number): Run<string> {
  const texts = eucTexts();
  const { known } = texts;
  const output = roomToDecode(end - start);
  let { mode, switched } = state;
  let length = 0;
  let offset = start;
  while (offset < end) {
    const byte = bytes[offset];
    if (byte === ESCAPE) {
      const next = switchAt(bytes, offset, end);
      if (next === 0 || switched) break;
      mode = next;
      switched = true;
      offset += 3;
      continue;
    }
    if (mode === KANJI) {
      if (byte < 0x21 || offset + 1 === end || (byte | bytes[offset + 1]) >= 0x80) break;
      const code = (byte << 8) | bytes[offset + 1] | 0x8080;
      const unit = known[code] || texts.get(code);
      if (unit === 0) break;
      output[length++] = unit;
      offset += 2;
    } else {
      const unit = decodeByte(mode, byte);
      if (unit < 0) break;
      output[length++] = unit;
      offset++;
    }
    switched = false;
  }
  state.mode = mode;
  state.switched = switched;
  return { output: textOf(output, length), stop: offset };
}

/** The unit of a byte in a one-byte mode, or -1. */
function decodeByte(mode: number, byte: number): number {
  if (mode === KATAKANA) return byte >= 0x21 && byte <= 0x5f ? 0xff40 + byte : -1;
  if (mode === ROMAN && byte === 0x5c) return 0xa5;
  if (mode === ROMAN && byte === 0x7e) return 0x203e;
  return isPlainAscii(byte) ? byte : -1;
}

/** Measures the damage at `stop`, and moves the state past it. */
function passDamage(state: State, bytes: Uint8Array, stop: number, end: number): number {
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
  } else if (state.mode === KANJI && byte >= 0x21 && byte <= 0x7e) {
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

/** The `last` run of a text goes back to ASCII, and its bytes are the caller's own. */
function encodeRun(
  state: State,
  text: string,
  start: number,
  end: number,
  last: boolean,
): Run<Uint8Array> {
  const codes = framedCodes();
  const { known } = codes;
  const output = roomToEncode(end - start, WIDEST);
  let { mode } = state;
  let length = 0;
  let index = start;
  for (; index < end; index++) {
    const unit = text.charCodeAt(index);
    let code = known[unit];
    if (mode === KANJI && code > 0xff) {
      output[length++] = code >> 8;
      output[length++] = code;
      continue;
    }
    let needed = ASCII;
    if (isPlainAscii(unit)) {
      code = unit;
      if (mode === ROMAN && unit !== 0x5c && unit !== 0x7e) needed = ROMAN;
    } else {
      code = codes.get(unit);
      if (code === 0) break;
      needed = code > 0xff ? KANJI : ROMAN;
    }
    if (needed !== mode) {
      mode = needed;
      length = writeSwitch(output, length, mode);
    }
    if (code > 0xff) output[length++] = code >> 8;
    output[length++] = code;
  }
  if (last && mode !== ASCII) {
    mode = ASCII;
    length = writeSwitch(output, length, mode);
  }
  state.mode = mode;
  return { output: last ? copyOf(output, length) : output.subarray(0, length), stop: index };
}

/** Returns the offset after the escape sequence. */
function writeSwitch(output: Uint8Array, offset: number, mode: number): number {
  output[offset] = ESCAPE;
  output[offset + 1] = mode >> 8;
  output[offset + 2] = mode;
  return offset + 3;
}

/** ASCII, less the controls that switch modes in ISO 2022: shift out, shift in and escape. */
function isPlainAscii(unit: number): boolean {
  return unit < 0x80 && unit !== 0x0e && unit !== 0x0f && unit !== ESCAPE;
}
