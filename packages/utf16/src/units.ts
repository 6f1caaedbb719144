import { type Bytes, type Endianness, inHostOrder } from '@x/codec';

/** A copy of `bytes` as code units, whose values are not checked. Part of a unit is a `RangeError`. */
export function utf16Units(bytes: Bytes, endianness: Endianness): Uint16Array {
  return new Uint16Array(inHostOrder(bytes, 2, endianness));
}
