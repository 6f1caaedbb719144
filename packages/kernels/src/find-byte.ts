import { BLOCK, BYTE_SET, INPUT } from './layout.ts';
import { findByteKernels } from './modules.ts';
import { usesKernels } from './path.ts';
import { scratch } from './scratch.ts';

const rowOf = (byte: number): number => (byte & 0x0f) | ((byte & 0x80) >> 3);
const bitOf = (byte: number): number => 1 << ((byte >> 4) & 7);

/** `members` as the kernels want them in BYTE_SET. */
export function byteSetOf(members: Iterable<number>): Uint8Array {
  const set = new Uint8Array(32);
  for (const byte of members) set[rowOf(byte)] |= bitOf(byte);
  return set;
}

/** Creates a search for the first byte from `start` that is one of `members`. It gives -1 for none. */
export function createByteFinder(
  members: Iterable<number>,
): (bytes: Uint8Array, start?: number) => number {
  const set = byteSetOf(members);

  function findIn(bytes: Uint8Array, start: number, end: number): number {
    if (usesKernels(end - start)) {
      scratch().bytes.set(set, BYTE_SET);
      scratch().bytes.set(bytes.subarray(start, end), INPUT);
      return start + findByteKernels().findByte(end - start);
    }
    let at = start;
    while (at < end && !(set[rowOf(bytes[at])] & bitOf(bytes[at]))) at++;
    return at;
  }

  return (bytes, from = 0) => {
    // The window grows, so that a search copies in proportion to how far it goes.
    for (let start = from, size = 16; start < bytes.length; size = Math.min(16 * size, BLOCK)) {
      const end = Math.min(start + size, bytes.length);
      const found = findIn(bytes, start, end);
      if (found < end) return found;
      start = end;
    }
    return -1;
  };
}

/** How many of `bytes` are `byte`, which must not be NUL. */
export function countByte(bytes: Uint8Array, byte: number): number {
  if (!usesKernels(bytes.length)) return bytes.reduce((sum, other) => sum + +(other === byte), 0);
  let count = 0;
  for (let start = 0; start < bytes.length; start += BLOCK) {
    const block = bytes.subarray(start, start + BLOCK);
    scratch().bytes.set(block, INPUT);
    count += findByteKernels().countByte(block.length, byte);
  }
  return count;
}
