import { MAX_RUN } from '@x/codec';
import { nativeBuffer } from '@x/kernels';
import { lazy } from './lazy.ts';

/** The most bytes that a unit is written as: an escape sequence and a code of two bytes. */
export const WIDEST = 5;

const sharedUnits = /* @__PURE__ */ lazy(() => new Uint16Array(MAX_RUN));
const sharedBytes = /* @__PURE__ */ lazy(() => new Uint8Array(WIDEST * (MAX_RUN + 1)));
const sharedBuffer = /* @__PURE__ */ lazy(() => nativeBuffer()?.from(sharedUnits().buffer));
const littleEndian = /* @__PURE__ */ lazy(() => new Uint8Array(Uint16Array.of(1).buffer)[0] === 1);

/** Room for the text of `length` bytes. No byte reads as more than one unit. */
export function roomToDecode(length: number): Uint16Array {
  return length <= MAX_RUN ? sharedUnits() : new Uint16Array(length);
}

/** Room for the bytes of `length` units of at most `width` each, and for a last escape sequence. */
export function roomToEncode(length: number, width: number): Uint8Array {
  return length <= MAX_RUN ? sharedBytes() : new Uint8Array(width * (length + 1));
}

/** The first `length` units as a string. */
export function textOf(units: Uint16Array, length: number): string {
  const buffer = length > 0 && bufferOver(units);
  if (buffer) return buffer.toString('utf16le', 0, 2 * length);
  let text = '';
  // In steps, because a call takes only so many arguments.
  for (let start = 0; start < length; start += 4096) {
    const step = units.subarray(start, Math.min(start + 4096, length));
    text += Reflect.apply(String.fromCharCode, undefined, step);
  }
  return text;
}

/** Part of a string as units, which a loop reads faster than it calls `charCodeAt`. */
export function unitsOf(text: string, start: number, end: number): Uint16Array {
  const units = roomToDecode(end - start);
  const buffer = end - start > 64 && bufferOver(units);
  if (buffer) buffer.write(text.slice(start, end), 'utf16le');
  else for (let index = start; index < end; index++) units[index - start] = text.charCodeAt(index);
  return units;
}

/** The first `length` bytes, in memory of their own. */
export function copyOf(bytes: Uint8Array, length: number): Uint8Array {
  // slice() spares a view, but first fills a long array with zeros.
  return length <= 64 ? bytes.slice(0, length) : new Uint8Array(bytes.subarray(0, length));
}

/** The same memory as a Buffer, where there is one that reads it as UTF-16LE. */
function bufferOver(units: Uint16Array): Buffer | undefined {
  const Native = littleEndian() ? nativeBuffer() : undefined;
  return Native && (units === sharedUnits() ? sharedBuffer() : Native.from(units.buffer));
}
