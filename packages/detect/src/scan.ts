/** How many bytes are examined from the first one beyond ASCII. */
export const WINDOW = 160 * 1024;

/** The offset of the first byte beyond ASCII, or -1. It tests 16 bytes at a time. */
export function findNonAscii(bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = 0;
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
export function countBytes(bytes: Uint8Array): Uint32Array {
  const counts = new Uint32Array(256);
  for (let at = 0; at < bytes.length; at++) counts[bytes[at]]++;
  return counts;
}

/** `bytes` without the NULs that pad their end. */
export function withoutPadding(bytes: Uint8Array): Uint8Array {
  let end = bytes.length;
  while (end > 0 && bytes[end - 1] === 0) end--;
  return bytes.subarray(0, end);
}
