// @exodus/bytes knows what every CJK character is, but cannot say where it stopped. So the loops are
// ours, and ask it about each character once. Asking about them all beforehand would cost a short
// file several times as much.
//
// A code is the bytes of a character as one big-endian number. Its text is one UTF-16 unit, or two
// with the first in the high half. Either is 0 where there is none.

import loadExodus from '../load-exodus.cjs';

/** A function of a small whole number, which remembers its answers. */
export interface Lookup {
  /** The answers so far, for hot loops. A 0 may not have been asked yet. */
  readonly known: Uint32Array;
  /** The answer, which is 0 for a key out of range. */
  get(key: number): number;
}

/** A lookup for the keys below `size`. */
export function createLookup(size: number, ask: (key: number) => number): Lookup {
  const known = new Uint32Array(size);
  const asked = new Uint8Array(size);
  return {
    known,
    get(key) {
      if (key >= size) return 0;
      if (!asked[key]) known[key] = ask(key);
      asked[key] = 1;
      return known[key];
    },
  };
}

/** Reads one code as the standard does, with U+FFFD for damage. */
export function createCodeReader(name: string): (code: number) => string {
  const decode = loadExodus().createMultibyteDecoder(name, true);
  return (code) => decode(bytesOf(code));
}

/** From the codes of one or two bytes to their text. `prefix` is a byte that goes before each. */
export function createDecodeLookup(name: string, prefix = 0): Lookup {
  const read = createCodeReader(name);
  return createLookup(0x10000, (code) => {
    const text = read((prefix << 16) | code);
    if (text.includes('\uFFFD')) return 0;
    const first = text.charCodeAt(0);
    return text.length === 1 ? first : first * 0x10000 + text.charCodeAt(1);
  });
}

/**
 * From the code points below `size` to their codes. `frame` is the number of bytes that stand on
 * either side of a code. A character that the encoding lacks costs an exception, but only once.
 */
export function createEncodeLookup(name: string, { size = 0x10000, frame = 0 } = {}): Lookup {
  const encode = loadExodus().createMultibyteEncoder(name);
  return createLookup(size, (codePoint) => {
    try {
      const bytes = encode(String.fromCodePoint(codePoint));
      return codeOf(bytes.slice(frame, bytes.length - frame));
    } catch (error) {
      if (error instanceof RangeError) throw error; // Out of stack or memory, which is no answer.
      return 0;
    }
  });
}

function bytesOf(code: number): Uint8Array {
  return Uint8Array.of(code >>> 24, code >>> 16, code >>> 8, code).slice(Math.clz32(code) >> 3);
}

function codeOf(bytes: Uint8Array): number {
  return bytes.reduce((code, byte) => code * 0x100 + byte, 0);
}
