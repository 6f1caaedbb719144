import {
  type Codec,
  concatBytes,
  createScanner,
  DecodeError,
  type Errors,
  type SchemeCodec,
} from '@x/codec';
import { traitsOf } from '@x/encodings';
import { readAt } from './descriptor.ts';
import type { Task } from './task.ts';

const ESCAPE = 0x1b;
const LF = 0x0a;
const SPACE = 0x20;
const TO_ASCII = [ESCAPE, 0x28, 0x42];

/** How new bytes join the end of a file. */
export interface FileEnd {
  /** The last bytes of the file, which have to go. */
  cut: Uint8Array;
  /** The first new bytes, with whatever has to precede them. */
  join(first: Uint8Array): Uint8Array;
}

/**
 * Looks at the end of a file that has `size` bytes. One that ends inside a character would garble
 * what follows, so that is `ERR_TRUNCATED`, or with `replace` the character is replaced.
 */
export function* readFileEnd(
  descriptor: number,
  size: number,
  codec: Codec,
  errors: Errors,
): Task<FileEnd> {
  const tail = yield* readTail(descriptor, size, codec);
  const { multiByte, stateful, escapes } = traitsOf(codec);
  if (multiByte && stateful && !escapes && 'scheme' in codec) {
    return shiftedEnd(tail, size, codec as SchemeCodec, errors);
  }
  const start = unfinishedFrom(tail, codec);
  let cut = tail.subarray(start);
  let lead: Uint8Array = new Uint8Array(0);
  if (cut.length > 0) {
    if (errors === 'throw') {
      throw new DecodeError('ERR_TRUNCATED', codec.name, size - cut.length, cut);
    }
    // In UTF-8 it reads as U+FFFD whatever follows, so the bytes can stay.
    if (traitsOf(codec).form === 'utf-8') cut = lead;
    else lead = codec.encode('\uFFFD', { errors });
  }
  const shifts = escapes && tail[0] === ESCAPE;
  // WHATWG reads two escape sequences in a row as damage, so one at the very end goes.
  if (shifts && start === TO_ASCII.length) cut = tail;
  const inAscii = start > TO_ASCII.length && TO_ASCII.every((byte, at) => byte === tail[at]);
  return {
    cut,
    join(first) {
      const bytes = lead.length > 0 ? concatBytes([lead, first]) : first;
      return shifts && !inAscii && bytes[0] !== ESCAPE
        ? concatBytes([Uint8Array.from(TO_ASCII), bytes])
        : bytes;
    },
  };
}

/** The same from the last line of a file in UTF-7, HZ or ISO-2022-KR, which may not end in ASCII. */
function shiftedEnd(line: Uint8Array, size: number, codec: SchemeCodec, errors: Errors): FileEnd {
  // These schemes have one state for both directions, so reading tells `finish` the way back.
  const scheme = codec.scheme.fork?.() ?? codec.scheme;
  let passed = 0;
  createScanner(scheme, 'replace', 0, {
    take: (bytes, start, end) => (passed = scheme.decodeRun(bytes, start, end).stop),
    replace(length) {
      passed += length;
    },
  }).write(line);
  let cut = line.subarray(passed);
  let lead = scheme.finish?.() ?? new Uint8Array(0);
  if (cut.length > 0) {
    if (errors === 'throw') {
      throw new DecodeError('ERR_TRUNCATED', codec.name, size - cut.length, cut);
    }
    // Base64 shares digits between characters. Once it is ended, what is unfinished reads as U+FFFD.
    const read = (bytes: Uint8Array): string => codec.decode(bytes, { errors });
    if (lead.length > 0 && read(concatBytes([line, lead])) === read(line)) cut = cut.subarray(0, 0);
    else lead = concatBytes([lead, codec.encode('\uFFFD', { errors })]);
  }
  return { cut, join: (first) => concatBytes([lead, first]) };
}

/** The end of a file, from a byte at which a decoder can pick up. */
function* readTail(descriptor: number, size: number, codec: Codec): Task<Uint8Array> {
  const { multiByte, stateful, escapes } = traitsOf(codec);
  const readFrom = (start: number) => readAt(descriptor, new Uint8Array(size - start), start);
  if (!multiByte) {
    return yield* readFrom(Math.max(0, size - (size % 4) - 4));
  }
  // In these, a byte up to the space is never inside a character, and any other can be.
  const restarts = (byte: number): boolean => (stateful && !escapes ? byte === LF : byte <= SPACE);
  for (let length = 1 << 14; ; length *= 4) {
    const tail = yield* readFrom(Math.max(0, size - length));
    // The state of ISO-2022-JP outlasts a line: after `ESC ( J`, a backslash would read as ¥.
    const shift = escapes ? tail.lastIndexOf(ESCAPE) : -1;
    const start = shift >= 0 ? shift : tail.findLastIndex(restarts);
    if (start >= 0 || length >= size) return tail.subarray(Math.max(0, start));
  }
}

/** Where the unfinished character at the end of `bytes` starts, or their length if there is none. */
function unfinishedFrom(bytes: Uint8Array, codec: Codec): number {
  for (let start = 0; ; ) {
    try {
      codec.decode(bytes.subarray(start));
      return bytes.length;
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      if (error.code === 'ERR_TRUNCATED') return start + error.offset;
      start += error.offset + Math.max(1, error.bytes.length);
    }
  }
}
