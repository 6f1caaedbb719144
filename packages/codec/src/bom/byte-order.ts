import { type Bytes, bytesOf } from '@x/bom';
import type { BomPolicy, Codec } from '../contract.ts';
import { choose } from '../support/arguments.ts';
import { type BomCodec, defineBomCodec } from './codec.ts';

/** The order of the bytes in a code unit. */
export type Endianness = 'little' | 'big';

/** The options of `utf16()` and `utf32()`. */
export interface ByteOrderOptions {
  /** The order to write, and to read where there is no BOM. Default `'little'`. */
  endianness?: Endianness | undefined;
  /** Default `'use'`. A BOM is written unless it is `'keep'`. */
  bomPolicy?: BomPolicy | undefined;
}

function isLittle(endianness: Endianness | undefined): boolean {
  return choose('endianness', endianness, ['little', 'big']) === 'little';
}

/** The codec of an encoding form whose BOM chooses between two byte orders. */
export function defineByteOrderCodec(
  name: string,
  little: Codec,
  big: Codec,
  options: ByteOrderOptions = {},
): BomCodec<Bytes> {
  if (typeof options !== 'object') throw new TypeError('Expected options as an object');
  const base = isLittle(options.endianness) ? little : big;
  return defineBomCodec(name, base, [little, big], options.bomPolicy);
}

/** Whether typed arrays are little-endian here. */
export function isHostLittleEndian(): boolean {
  return new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
}

/** A copy of `input` with each unit of `width` bytes in the order of typed arrays. */
export function inHostOrder(input: Bytes, width: 2 | 4, endianness: Endianness): ArrayBuffer {
  const bytes = bytesOf(input);
  if (bytes.length % width !== 0) {
    throw new RangeError(`${bytes.length} bytes are not a whole number of ${width}-byte units`);
  }
  const copy = new Uint8Array(bytes);
  if (isLittle(endianness) !== isHostLittleEndian()) {
    for (let at = 0; at < copy.length; at++) copy[at] = bytes[at ^ (width - 1)];
  }
  return copy.buffer;
}
