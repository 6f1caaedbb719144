export const LF = 0x0a;
export const CR = 0x0d;

/** How far before an odd place, and after it, its line is looked at. */
export const REACH_BACK = 2048;
export const REACH = 256;

/** Whether a byte or a code unit is CR or LF. */
export function isLineEnd(unit: number | undefined): boolean {
  return unit === LF || unit === CR;
}

/** Where the 8-bit line that holds the byte at `at` starts, as far as the reach goes. */
export function lineStart(bytes: Uint8Array, at: number): number {
  const first = Math.max(at - REACH_BACK, 0);
  let start = at;
  while (start > first && !isLineEnd(bytes[start - 1])) start--;
  return start;
}

/** The offset of the first CR or LF from `start` on, or `end` if there is none before that. */
export function lineEnd(bytes: Uint8Array, start: number, end: number): number {
  let at = start;
  while (at < end && !isLineEnd(bytes[at])) at++;
  return at;
}

/** The code unit of `width` bytes at an offset. */
export function unitAt(bytes: Uint8Array, at: number, width: number, little: boolean): number {
  if (width === 2)
    return little ? bytes[at] + 256 * bytes[at + 1] : 256 * bytes[at] + bytes[at + 1];
  let unit = 0;
  for (let step = 0; step < width; step++) {
    unit = 256 * unit + bytes[at + (little ? width - 1 - step : step)];
  }
  return unit;
}
