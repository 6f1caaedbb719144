// From an index of the Encoding Standard to the two tables that the loops read. A code is the bytes
// of a character as one big-endian number, and 0 in a table means that there is none.

/** The bytes that the pairs of an encoding start and end in. Pointers count the pairs in order. */
export interface Grid {
  leads: readonly ByteRange[];
  trails: readonly ByteRange[];
}

type ByteRange = readonly [first: number, last: number];

/** The 94 by 94 pairs of a national standard, as EUC has them. */
export const eucGrid: Grid = { leads: [[0xa1, 0xfe]], trails: [[0xa1, 0xfe]] };

/** Calls `visit` with the first pointer, first code and length of each run of consecutive codes. */
export function forEachRow(
  { leads, trails }: Grid,
  visit: (pointer: number, code: number, length: number) => void,
): void {
  let pointer = 0;
  for (const [firstLead, lastLead] of leads) {
    for (let lead = firstLead; lead <= lastLead; lead++) {
      for (const [first, last] of trails) {
        visit(pointer, (lead << 8) | first, last + 1 - first);
        pointer += last + 1 - first;
      }
    }
  }
}

/** The unit of each code: ASCII, and the pairs of `grid`. A larger code point is cut to 16 bits. */
export function unitsByCode(index: Uint32Array, grid: Grid): Uint16Array {
  const units = asciiTable();
  forEachRow(grid, (pointer, code, length) =>
    units.set(index.subarray(pointer, pointer + length), code),
  );
  return units;
}

/** The code of each unit: the lowest that reads as it, less the pairs whose lead is `skipped`. */
export function codesByUnit(units: Uint16Array, skipped: ByteRange = [0, 0]): Uint16Array {
  const codes = asciiTable();
  for (let lead = 0xfe; lead > 0x80; lead--) {
    if (lead >= skipped[0] && lead <= skipped[1]) continue;
    for (let code = (lead << 8) | 0xfe; (code & 0xff) >= 0x40; code--) codes[units[code]] = code;
  }
  codes[0] = 0;
  return codes;
}

/** Gives `count` consecutive keys consecutive values. */
export function setRun(
  table: Uint16Array | Uint32Array,
  key: number,
  value: number,
  count: number,
): void {
  for (let step = 0; step < count; step++) table[key + step] = value + step;
}

function asciiTable(): Uint16Array {
  const table = new Uint16Array(0x10000);
  setRun(table, 0, 0, 0x80);
  return table;
}
