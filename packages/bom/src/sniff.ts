import { type Bytes, bytesOf, type UnsharedBytes } from './bytes.ts';

/** The encodings that have a byte order mark. */
export type UnicodeEncoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be';

/** A byte order mark: the encoding that it announces, and its length in bytes. */
export interface Bom {
  encoding: UnicodeEncoding;
  length: number;
}

/** UTF-32LE stands before UTF-16LE, whose mark is the start of its own. */
const marks: readonly (readonly [UnicodeEncoding, ...number[]])[] = [
  ['utf-8', 0xef, 0xbb, 0xbf],
  ['utf-32le', 0xff, 0xfe, 0, 0],
  ['utf-32be', 0, 0, 0xfe, 0xff],
  ['utf-16le', 0xff, 0xfe],
  ['utf-16be', 0xfe, 0xff],
];

/** The byte order mark that `bytes` start with, if any. `FF FE 00 00` is UTF-32LE. */
export function sniffBom(bytes: Bytes): Bom | undefined {
  const head = bytesOf(bytes);
  for (const [encoding, ...mark] of marks) {
    if (mark.every((byte, offset) => byte === head[offset])) {
      return { encoding, length: mark.length };
    }
  }
  return undefined;
}

/** Whether more bytes could still change what `sniffBom` says of an input that starts so. */
export function isPartialBom(bytes: Uint8Array): boolean {
  return marks.some(
    ([, ...mark]) =>
      bytes.length < mark.length && bytes.every((byte, offset) => byte === mark[offset]),
  );
}

/**
 * The bytes of an encoding's byte order mark. Case, spaces, hyphens and underscores do not matter.
 * `utf-16` and `utf-32` are little-endian, as they are written elsewhere.
 */
export function bomFor(encoding: UnicodeEncoding | (string & {})): UnsharedBytes {
  const key = String(encoding)
    .toLowerCase()
    .replace(/[\s_-]/g, '');
  const wanted = key.replace(/^utf8(sig|bom)$/, 'utf8').replace(/^utf(16|32)$/, '$&le');
  for (const [name, ...mark] of marks) {
    if (name.replace('-', '') === wanted) return Uint8Array.from(mark);
  }
  const names = marks.map(([name]) => name).join(', ');
  throw new RangeError(`${String(encoding)} has no byte order mark; these do: ${names}`);
}
