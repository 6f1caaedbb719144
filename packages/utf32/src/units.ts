import { type Bytes, type Endianness, inHostOrder } from '@x/codec';

/** A copy of `bytes` as code units, whose values are not checked. Part of a unit is a `RangeError`. */
export function utf32Units(bytes: Bytes, endianness: Endianness): Uint32Array {
  return new Uint32Array(inHostOrder(bytes, 4, endianness));
}
