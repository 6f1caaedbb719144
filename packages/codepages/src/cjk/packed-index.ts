// An index of the Encoding Standard lists a code point for each pointer. Packed, it is a string of
// numbers. One on its own is the step to the next code point, less one, with its sign in the lowest
// bit. One after a mark counts the entries that the mark stands for. It is printable ASCII so that
// gzip can do the entropy coding: a Huffman code of our own would save another 6%.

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
export function unpackIndex({ length, entries, firstUnused = 0 }: PackedIndex): Uint32Array {
  const index = new Uint32Array(length);
  const used = new Uint8Array(0x30000);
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
      used[point] = 1;
    } else if (mark === RUN) {
      used.fill(1, point + 1, point + 1 + value);
      while (value-- > 0) index[pointer++] = ++point;
    } else {
      if (mark === UNUSED) unusedRanges.push([pointer, pointer + value]);
      pointer += value;
    }
  }
  fillUnused(index, unusedRanges, used, firstUnused);
  return index;
}

function fillUnused(index: Uint32Array, ranges: number[][], used: Uint8Array, first: number): void {
  let point = first;
  for (const [start, end] of ranges) {
    for (let pointer = start; pointer < end; point++) if (!used[point]) index[pointer++] = point;
  }
}
