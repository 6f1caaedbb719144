// ISO-2022-KR and HZ: seven bits, which are either ASCII or the pairs of one national standard.

import type { Bytes, Codec } from '@x/codec';
import type { Progress } from '@x/kernels';
import { defineStateful } from '../define.ts';
import { decodePairs, encodePairs, isEucPair, isGraphic } from './iso-2022.ts';

/** An encoding with two modes. Its sequences of bytes are given as ASCII. */
export interface TwoModeEncoding {
  name: string;
  /** The tables of the same pairs in EUC. */
  units(): Uint16Array;
  codes(): Uint16Array;
  toPairs: string;
  toAscii: string;
  /** What is written at the start of a text. */
  header?: string;
  /** The sequences that mean nothing, the header among them. */
  ignored: string[];
  /** The character that starts sequences, and is written twice to stand for itself. */
  doubled?: string;
  /** Whether a byte starts a sequence, and so cannot stand for itself. */
  isReserved(byte: number): boolean;
}

interface State {
  inPairs: boolean;
  /** Whether anything has been written. */
  started: boolean;
}

/** The codec of an encoding with two modes. */
export function defineTwoMode(encoding: TwoModeEncoding): Codec<Bytes> {
  const { name, toPairs, toAscii, ignored, doubled } = encoding;
  const sequences = [toPairs, toAscii, ...ignored, ...(doubled ? [doubled + doubled] : [])];
  return defineStateful<State>({
    name,
    initialState: () => ({ inPairs: false, started: false }),
    decode: (state, bytes, start, end, output) =>
      decode(encoding, sequences, state, bytes, start, end, output),
    damageLength(state, bytes, stop, end) {
      if (sequences.some((one) => matchLength(one, bytes, stop, end) === end - stop)) return 0;
      if (!state.inPairs || !isGraphic(bytes[stop]) || encoding.isReserved(bytes[stop])) return 1;
      if (stop + 1 === end) return 0;
      return isGraphic(bytes[stop + 1]) ? 2 : 1;
    },
    encode: (state, units, count, output) => encode(encoding, state, units, count, output),
    finish(state) {
      const tail = state.inPairs ? toAscii : '';
      state.inPairs = false;
      return Array.from(tail, (character) => character.charCodeAt(0));
    },
  });
}

function decode(
  encoding: TwoModeEncoding,
  sequences: string[],
  state: State,
  bytes: Uint8Array,
  start: number,
  end: number,
  output: Uint16Array,
): Progress {
  const units = encoding.units();
  let length = 0;
  let stop = start;
  while (stop < end && bytes[stop] < 0x80) {
    const byte = bytes[stop];
    if (encoding.isReserved(byte)) {
      const sequence = sequenceAt(sequences, bytes, stop, end);
      if (sequence === undefined) break;
      if (sequence === encoding.toPairs) state.inPairs = true;
      else if (sequence === encoding.toAscii) state.inPairs = false;
      else if (!encoding.ignored.includes(sequence)) output[length++] = byte;
      stop += sequence.length;
    } else if (state.inPairs && isGraphic(byte)) {
      const pairs = decodePairs(units, bytes, stop, end, output, length);
      if (pairs === 0) break;
      length += pairs;
      stop += 2 * pairs;
    } else {
      // RFC 1557 and RFC 1843: every line starts in ASCII.
      if (byte === 0x0a) state.inPairs = false;
      output[length++] = byte;
      stop++;
    }
  }
  return { stop, length };
}

function sequenceAt(
  sequences: string[],
  bytes: Uint8Array,
  start: number,
  end: number,
): string | undefined {
  return sequences.find((one) => matchLength(one, bytes, start, end) === one.length);
}

/** How much of `sequence` stands at `start`. */
function matchLength(sequence: string, bytes: Uint8Array, start: number, end: number): number {
  let length = 0;
  while (start + length < end && bytes[start + length] === sequence.charCodeAt(length)) length++;
  return length;
}

function encode(
  encoding: TwoModeEncoding,
  state: State,
  units: Uint16Array,
  count: number,
  output: Uint8Array,
): Progress {
  const codes = encoding.codes();
  const doubled = encoding.doubled?.charCodeAt(0);
  let length = 0;
  let stop = 0;
  while (stop < count) {
    const unit = units[stop];
    const isPair = unit >= 0x80;
    if (isPair ? !isEucPair(codes[unit]) : encoding.isReserved(unit) && unit !== doubled) break;
    if (!state.started) length = put(encoding.header ?? '', output, length);
    if (isPair !== state.inPairs) {
      length = put(isPair ? encoding.toPairs : encoding.toAscii, output, length);
    }
    state.started = true;
    state.inPairs = isPair;
    if (isPair) {
      const pairs = encodePairs(codes, units, stop, count, output, length);
      length += 2 * pairs;
      stop += pairs;
    } else {
      if (unit === doubled) output[length++] = unit;
      output[length++] = unit;
      stop++;
    }
  }
  return { stop, length };
}

/** Writes a sequence, and returns the offset after it. */
function put(sequence: string, output: Uint8Array, offset: number): number {
  for (let at = 0; at < sequence.length; at++) output[offset + at] = sequence.charCodeAt(at);
  return offset + sequence.length;
}
