/** The damage at a lead byte: it takes the next byte with it, unless that one is ASCII. */
export function pairDamageLength(bytes: Uint8Array, start: number, end: number): number {
  if (start + 1 === end) return 0;
  return bytes[start + 1] < 0x80 ? 1 : 2;
}

/** The damage in an encoding in which every byte from 81 to FE leads a pair. */
export function wideDamageLength(bytes: Uint8Array, start: number, end: number): number {
  return bytes[start] === 0x80 || bytes[start] === 0xff ? 1 : pairDamageLength(bytes, start, end);
}

/** The two units of a code point above U+FFFF, with the first in the high half. */
export function surrogatePair(point: number): number {
  return ((0xd7c0 + (point >> 10)) << 16) | 0xdc00 | (point & 0x3ff);
}
