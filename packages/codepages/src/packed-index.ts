// An index, as in the Encoding Standard, lists a code point for each pointer: a byte of a page, or
// the number of a pair. Packed, it is a string of numbers. One on its own is the step to the next
// code point, less one, with its sign in the lowest bit. One after a mark counts the entries that
// the mark stands for. It is printable ASCII and leaves the entropy coding to gzip: a Huffman code
// of our own would save only 6% more.

/** The marks, as characters. */
export const GAP = 0x7e;
export const RUN = 0x7d;
export const UNUSED = 0x21;

/** A number is any `MORE` digits, the least significant first, and then one `LAST` digit. */
export const LAST = { zero: 0x24, base: 56 } as const;
export const MORE = { zero: 0x5d, base: 32 } as const;

/** An index as it is shipped. */
export interface PackedIndex {
  /** The number of pointers. */
  readonly length: number;
  /**
   * `GAP` counts pointers with no code point, `RUN` consecutive code points, and `UNUSED` the next
   * code points from `firstUnused` that the index has nowhere else.
   */
  readonly entries: string;
  readonly firstUnused?: number;
}

/** The code point of each pointer, or 0. */
export function unpackIndex({ length, entries, firstUnused }: PackedIndex): Uint32Array {
  const index = new Uint32Array(length);
  const unusedRanges: [start: number, end: number][] = [];
  let point = 0;
  for (let at = 0, pointer = 0; at < entries.length; ) {
    let digit = entries.charCodeAt(at++);
    const mark = digit >= RUN || digit === UNUSED ? digit : 0;
    if (mark !== 0) digit = entries.charCodeAt(at++);
    let value = 0;
    let weight = 1;
    for (; digit >= MORE.zero; digit = entries.charCodeAt(at++), weight *= MORE.base) {
      value += (digit - MORE.zero + LAST.base) * weight;
    }
    value += (digit - LAST.zero) * weight;

    if (mark === 0) {
      point += ((value >> 1) ^ -(value & 1)) + 1;
      index[pointer++] = point;
    } else if (mark === RUN) {
      while (value-- > 0) index[pointer++] = ++point;
    } else {
      if (mark === UNUSED) unusedRanges.push([pointer, pointer + value]);
      pointer += value;
    }
  }
  if (firstUnused) fillUnused(index, unusedRanges, firstUnused);
  return index;
}

function fillUnused(index: Uint32Array, ranges: number[][], first: number): void {
  const used = new Uint8Array(0x10000);
  for (let pointer = 0; pointer < index.length; pointer++) used[index[pointer]] = 1;
  let point = first;
  for (const [start, end] of ranges) {
    for (let pointer = start; pointer < end; point++) if (!used[point]) index[pointer++] = point;
  }
}
