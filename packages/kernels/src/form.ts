import { UNITS } from './layout.ts';
import { usesKernels } from './path.ts';
import { scratch } from './scratch.ts';

/** How far a loop got. */
export interface Progress {
  /** The position in the input at which it stopped. */
  stop: number;
  /** How many units or bytes it wrote. */
  length: number;
}

/** The loops of one encoding, to and from the UNITS of the scratch memory, on both paths. */
export interface Form {
  /** Where encoding leaves its bytes in the scratch memory. */
  readonly output: number;
  /** The most bytes that one unit can take. */
  readonly widest: number;
  /** Decodes by a routine of the runtime, if that is faster and the bytes are whole and good. */
  runtimeDecode?(bytes: Uint8Array, lax?: boolean): string | undefined;
  /** The same for encoding. The bytes are the caller's own. */
  runtimeEncode?(text: string): Uint8Array | undefined;
  /** Where the last whole character before `end` ends, if the bytes are well-formed. */
  lastBoundary(bytes: Uint8Array, start: number, end: number): number;
  /** How many bytes at `stop` make one U+FFFD, or 0 if those up to `end` may start a character. */
  damageLength(bytes: Uint8Array, stop: number, end: number): number;
  /** Returns the number of units, or -1. If `lax`, lone surrogates may be among them. */
  kernelDecode(block: Uint8Array, lax: boolean): number;
  /** Returns the number of bytes, or -1. */
  kernelEncode(count: number): number;
  /** Stops at damage or an unfinished character. */
  plainDecode(bytes: Uint8Array, start: number, end: number, view: DataView): Progress;
  /** Stops at a character that it cannot write. */
  plainEncode(count: number, view: DataView): Progress;
  /** For an encoding with shift states: goes back to the state before the last decoding. */
  rewind?(): void;
}

/** Decodes at most a block to UNITS, up to damage or an unfinished character. See `lax` above. */
export function decodeUnits(
  form: Form,
  bytes: Uint8Array,
  start: number,
  end: number,
  lax = false,
): Progress {
  if (usesKernels(end - start)) {
    const stop = form.lastBoundary(bytes, start, end);
    const length = form.kernelDecode(part(bytes, start, stop), lax);
    if (length >= 0) return { stop, length };
  }
  return form.plainDecode(bytes, start, end, scratch().view);
}

/** Encodes `count` UNITS, up to a character that the form cannot write. */
export function encodeUnits(form: Form, count: number): Progress {
  const length = usesKernels(count) ? form.kernelEncode(count) : -1;
  return length >= 0 ? { stop: count, length } : form.plainEncode(count, scratch().view);
}

/** A view of the bytes that `encodeUnits` has just written. */
export function outputOf(form: Form, length: number): Uint8Array {
  return scratch().bytes.subarray(form.output, form.output + length);
}

/** A view of some of `bytes`. A new view costs as much as converting 40 bytes, so all need none. */
export function part(bytes: Uint8Array, start: number, end: number): Uint8Array {
  return end - start === bytes.length ? bytes : bytes.subarray(start, end);
}

/** The code point at `index` of `count` UNITS, or -1 for a lone surrogate. */
export function codePointAt(view: DataView, index: number, count: number): number {
  const unit = view.getUint16(UNITS + 2 * index, true);
  if (unit >> 11 !== 0x1b) return unit;
  const next = index + 1 < count ? view.getUint16(UNITS + 2 * index + 2, true) : 0;
  return unit < 0xdc00 && next >> 10 === 0x37 ? ((unit - 0xd7c0) << 10) | (next & 0x3ff) : -1;
}

/** Writes a code point at `index` of UNITS, and returns the index after it. */
export function putCodePoint(view: DataView, index: number, point: number): number {
  if (point <= 0xffff) {
    view.setUint16(UNITS + 2 * index, point, true);
    return index + 1;
  }
  view.setUint16(UNITS + 2 * index, 0xd7c0 + (point >> 10), true);
  view.setUint16(UNITS + 2 * index + 2, 0xdc00 | (point & 0x3ff), true);
  return index + 2;
}
