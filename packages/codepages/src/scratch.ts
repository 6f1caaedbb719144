import { MAX_RUN } from '@x/codec';
import { nativeBuffer } from '@x/kernels';
import { lazy } from './lazy.ts';

/** The most bytes that a unit is written as: an escape sequence and a code of two bytes. */
const WIDEST = 5;

/** Up to this many units, `String.fromCharCode` is done before a call into the runtime. */
const SHORT = 16;

const sharedUnits = /* @__PURE__ */ lazy(() => new Uint16Array(MAX_RUN));
const sharedBytes = /* @__PURE__ */ lazy(() => new Uint8Array(WIDEST * (MAX_RUN + 1)));
const littleEndian = /* @__PURE__ */ lazy(() => new Uint8Array(Uint16Array.of(1).buffer)[0] === 1);

/** Room for the text of `length` bytes. No byte reads as more than one unit. */
export function roomToDecode(length: number): Uint16Array {
  return length <= MAX_RUN ? sharedUnits() : new Uint16Array(length);
}

/** Room for the bytes of `length` units, and for a last escape sequence. */
export function roomToEncode(length: number): Uint8Array {
  return length <= MAX_RUN ? sharedBytes() : new Uint8Array(WIDEST * (length + 1));
}

/** The first `length` units as a string. */
export function textOf(units: Uint16Array, length: number): string {
  const Native = length > SHORT && littleEndian() && nativeBuffer();
  if (Native) return Native.from(units.buffer, 0, 2 * length).toString('utf16le');
  let text = '';
  // In steps, because a call takes only so many arguments.
  for (let start = 0; start < length; start += 4096) {
    const step = units.subarray(start, Math.min(start + 4096, length));
    text += Reflect.apply(String.fromCharCode, undefined, step);
  }
  return text;
}
