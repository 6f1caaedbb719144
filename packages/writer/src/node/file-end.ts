import { type Codec, concatBytes, DecodeError, type Errors } from '@x/codec';
import { traitsOf } from '@x/encodings';
import { readAt } from './descriptor.ts';
import type { Task } from './task.ts';

const ESCAPE = 0x1b;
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
  const { multiByte, stateful } = traitsOf(codec);
  const shifts = multiByte && stateful && tail[0] === ESCAPE;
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

/** The end of a file, from a byte at which a decoder can pick up. */
function* readTail(descriptor: number, size: number, codec: Codec): Task<Uint8Array> {
  const { multiByte, stateful } = traitsOf(codec);
  const readFrom = (start: number) => readAt(descriptor, new Uint8Array(size - start), start);
  if (!multiByte) {
    return yield* readFrom(Math.max(0, size - (size % 4) - 4));
  }
  // In these, a byte up to the space is never inside a character, and any other can be.
  for (let length = 1 << 14; ; length *= 4) {
    const tail = yield* readFrom(Math.max(0, size - length));
    // The state of ISO-2022-JP outlasts a line: after `ESC ( J`, a backslash would read as ¥.
    const shift = stateful ? tail.lastIndexOf(ESCAPE) : -1;
    const start = shift >= 0 ? shift : tail.findLastIndex((byte) => byte <= SPACE);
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
