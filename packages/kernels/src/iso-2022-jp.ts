import { OUTPUT } from './layout.ts';
import { iso2022JpKernels, multiByteKernels } from './modules.ts';
import { loadCodes, loadUnits } from './multi-byte.ts';
import { scratch } from './scratch.ts';

// The kernels of ISO-2022-JP, by the tables of EUC-JP. They take its ASCII and kanji modes, and
// return -1 for anything else.

/** Decodes a block to UNITS. `switched` says that an escape sequence has come just before it. */
export function decodeIso2022Jp(
  units: Uint16Array,
  block: Uint8Array,
  inKanji: boolean,
  switched: boolean,
): number {
  if (!loadUnits(units, block.length)) return -1;
  scratch().bytes.set(block, OUTPUT);
  const length = iso2022JpKernels().dropEscapes(block.length, inKanji, switched);
  return length < 0 ? -1 : multiByteKernels().decodeMultiByte(length, false);
}

/** Encodes `count` UNITS to OUTPUT. */
export function encodeIso2022Jp(codes: Uint16Array, count: number, inKanji: boolean): number {
  const length = loadCodes(codes, count) ? multiByteKernels().encodeMultiByte(count) : -1;
  return length < 0 ? -1 : iso2022JpKernels().addEscapes(length, inKanji);
}
