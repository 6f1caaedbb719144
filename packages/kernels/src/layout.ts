// The map of the scratch memory. Both TypeScript and AssemblyScript compile this file.
//
// Every conversion passes through UTF-16LE: bytes in INPUT decode to UNITS, which encode to OUTPUT.
// A gap follows each area, since kernels pad their input with zeros and store whole vectors, and the
// bytes just before INPUT and UNITS stay zero, since kernels look back across them.

/** The most bytes or units that a kernel takes at once. */
export const BLOCK = 32768;
const GAP = 256;

/** One vector, through which constants pass. */
export const PIN = 0;
/** 256 bits that say which bytes `findByte` looks for. */
export const BYTE_SET = 32;
/** The five 32-bit numbers of a tally. */
export const TALLY = 64;
/** The 256 units of the single-byte page being decoded. */
export const UNIT_OF_BYTE = 512;

// Three tables of 256 shuffles, each of which moves the wanted bytes of a vector to its front.
export const KEEP_UNITS = 1024;
export const KEEP_TWO_BYTES = KEEP_UNITS + 4096;
export const KEEP_THREE_BYTES = KEEP_TWO_BYTES + 4096;

/** Bytes with new line ends. They have an area of their own, as they may be made from OUTPUT. */
export const REWRITTEN = KEEP_THREE_BYTES + 4096;

export const INPUT = REWRITTEN + 2 * BLOCK + GAP;
export const UNITS = INPUT + BLOCK + GAP;
/** A unit takes at most 5 bytes: an escape sequence and a pair. */
export const OUTPUT = UNITS + 2 * BLOCK + GAP;
/** The byte of each of the 65,536 units in the single-byte page being encoded, or 0. */
export const BYTE_OF_UNIT = OUTPUT + 5 * BLOCK + GAP;
/** The unit of each of the 65,536 codes in the multi-byte encoding being decoded, or 0. */
export const UNIT_OF_CODE = BYTE_OF_UNIT + 65536;
/** The code of each unit in the multi-byte encoding being encoded, or 0. */
export const CODE_OF_UNIT = UNIT_OF_CODE + 2 * 65536;

/** The size of it all, in WebAssembly's pages of 64 KiB. */
export const PAGES = (CODE_OF_UNIT + 2 * 65536 + 65535) >> 16;
