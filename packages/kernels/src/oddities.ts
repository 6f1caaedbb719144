// What the kernels and the plain loops of odd-bytes.ts agree on. Both TypeScript and AssemblyScript
// compile this file.

/** How many bytes before an odd one, and after it, bear on whether it is odd. */
export const BEHIND = 32;
export const AHEAD = 16;

// The bits of a byte's rule. The first four say between what it is odd: bit 1 for a letter before it,
// bit 2 for a letter after it, bit 3 for both and bit 0 for neither.
export const ODD_AT_LINE_START = 0x10;
/** The high byte of a UTF-16 unit in Latin, Greek, Cyrillic, Hebrew, Arabic or Thai. */
export const HIGH_HALF = 0x20;
export const LINE_END = 0x40;
export const LETTER = 0x80;

/** So many bytes of well-formed UTF-8, or a line's rest, are odd in a legacy encoding. */
export const UTF8_RUN = 12;
/** So many units of two ASCII bytes, and then a byte 0A, are odd in UTF-16. */
export const ASCII_UNITS = 12;
