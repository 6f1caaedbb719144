import { deepStrictEqual } from 'node:assert';
import {
  GAP,
  LAST,
  MORE,
  type PackedIndex,
  RUN,
  UNUSED,
  unpackIndex,
} from '../src/packed-index.ts';

/** The entries that hold, in order, the code points from `first` that no other entry has. */
export interface Unused {
  first: number;
  includes(pointer: number, point: number): boolean;
}

/** Fewer consecutive code points than this compress better as steps. */
const SHORTEST_RUN = 4;

/** Packs the code point of each pointer, 0 for none, as src/packed-index.ts describes. */
export function packIndex(index: number[], unused?: Unused): PackedIndex {
  const marks = index.map((point, pointer) =>
    point === 0 ? GAP : unused?.includes(pointer, point) ? UNUSED : 0,
  );
  let entries = '';
  let point = 0;
  for (let pointer = 0, count = 0; pointer < index.length; pointer += count) {
    const mark = marks[pointer];
    const goesOn = (step: number): boolean =>
      marks[pointer + step] === mark && (mark !== 0 || index[pointer + step] === point + 1 + step);
    for (count = 0; goesOn(count); ) count++;
    if (mark !== 0 || count >= SHORTEST_RUN) {
      entries += String.fromCharCode(mark || RUN) + digitsOf(count);
    } else {
      const step = index[pointer] - point - 1;
      entries += digitsOf((step << 1) ^ (step >> 31));
      count = 1;
    }
    if (mark === 0) point = index[pointer + count - 1];
  }
  const packed = { length: index.length, entries, ...(unused && { firstUnused: unused.first }) };
  deepStrictEqual([...unpackIndex(packed)], index);
  return packed;
}

function digitsOf(value: number): string {
  if (value < LAST.base) return String.fromCharCode(LAST.zero + value);
  const rest = value - LAST.base;
  return (
    String.fromCharCode(MORE.zero + (rest % MORE.base)) + digitsOf(Math.floor(rest / MORE.base))
  );
}
