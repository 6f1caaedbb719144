/** How many bytes are examined from the first one beyond ASCII. */
export const WINDOW = 160 * 1024;

const ONES = 0x01010101;

/** Where the bytes stop being the same in all ASCII-compatible encodings. */
export interface Outline {
  /** Before this offset there is no NUL, shift, escape or byte beyond ASCII. */
  plain: number;
  /** The offset of the first byte beyond ASCII, or -1. */
  first: number;
}

/** Outlines the bytes in one pass, which is the only work that grows with their length. */
export function outlineOf(bytes: Uint8Array): Outline {
  const view = viewOf(bytes);
  let plain = 0;
  for (const end = bytes.length - 4; plain <= end; plain += 4) {
    const four = view.getInt32(plain, true);
    // Taking 1 from a zero byte sets its top bit. These make NUL, ESC, and SO or SI zero.
    const escapes = four ^ 0x1b1b1b1b;
    const shifts = (four | ONES) ^ 0x0f0f0f0f;
    if ((four | (four - ONES) | (escapes - ONES) | (shifts - ONES)) & 0x80808080) break;
  }
  return { plain, first: findNonAscii(bytes, plain) };
}

/** The offset of the first byte beyond ASCII, or -1. It tests 16 bytes at a time. */
export function findNonAscii(bytes: Uint8Array, from = 0): number {
  let at = from;
  // A view takes longer to make than this takes to find a byte that is near.
  for (const end = Math.min(from + 64, bytes.length); at < end; at++)
    if (bytes[at] >= 0x80) return at;
  if (at >= bytes.length) return -1;
  const view = viewOf(bytes);
  for (const end = bytes.length - 16; at <= end; at += 16) {
    const bits =
      view.getInt32(at, true) |
      view.getInt32(at + 4, true) |
      view.getInt32(at + 8, true) |
      view.getInt32(at + 12, true);
    if (bits & 0x80808080) break;
  }
  while (at < bytes.length && bytes[at] < 0x80) at++;
  return at < bytes.length ? at : -1;
}

/** How often each byte value occurs. */
export function countBytes(bytes: Uint8Array): Int32Array {
  const view = viewOf(bytes);
  const counts = new Int32Array(256);
  const { length } = bytes;
  let at = 0;
  // One load for four bytes keeps each count from waiting for the one before it.
  for (const end = length - 4; at <= end; at += 4) {
    const four = view.getInt32(at, true);
    counts[four & 0xff]++;
    counts[(four >> 8) & 0xff]++;
    counts[(four >> 16) & 0xff]++;
    counts[four >>> 24]++;
  }
  for (; at < length; at++) counts[bytes[at]]++;
  return counts;
}

/** `bytes` without the NULs that pad their end. */
export function withoutPadding(bytes: Uint8Array): Uint8Array {
  let end = bytes.length;
  while (end > 0 && bytes[end - 1] === 0) end--;
  return end < bytes.length ? bytes.subarray(0, end) : bytes;
}

/** How many NULs the bytes start with, in whole units of four. */
export function leadingNuls(bytes: Uint8Array): number {
  if (bytes[0] !== 0) return 0;
  const view = viewOf(bytes);
  let at = 0;
  while (at + 4 <= bytes.length && view.getInt32(at, true) === 0) at += 4;
  return at;
}

/** A view for reading several bytes at once. */
export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}
