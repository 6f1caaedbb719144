import { codePointAt, decodeUnits, type Form, type Progress, part, putCodePoint } from './form.ts';
import { BLOCK, INPUT, OUTPUT } from './layout.ts';
import { unitKernels, utf8Kernels } from './modules.ts';
import { usesKernels } from './path.ts';
import { runtimeDecodeUtf8, runtimeEncodeUtf8, runtimeIsUtf8 } from './runtime.ts';
import { type KernelScheme, schemeOf } from './scheme.ts';
import { scratch } from './scratch.ts';
import { writeUnits } from './strings.ts';

/** A shorter run is not worth a call into the runtime. */
const LONG_RUN = 256;

/** The length of the character that a byte beyond ASCII starts, or 0 if it cannot start one. */
function announcedLength(lead: number): number {
  if (lead < 0xe0) return lead < 0xc2 ? 0 : 2;
  return lead < 0xf0 ? 3 : lead < 0xf5 ? 4 : 0;
}

/** How many bytes from a lead at `start` fit one character: Unicode's table 3-7, row by row. */
function fittingLength(bytes: Uint8Array, start: number, end: number): number {
  const lead = bytes[start];
  const limit = Math.min(start + announcedLength(lead), end);
  let lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  let highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  let at = start + 1;
  while (at < limit && bytes[at] >= lowest && bytes[at] <= highest) {
    lowest = 0x80;
    highest = 0xbf;
    at++;
  }
  return at - start;
}

function damageLength(bytes: Uint8Array, stop: number, end: number): number {
  const length = fittingLength(bytes, stop, end);
  return stop + length === end && length < announcedLength(bytes[stop]) ? 0 : length;
}

function lastBoundary(bytes: Uint8Array, start: number, end: number): number {
  for (let at = end - 1; at >= Math.max(start, end - 3); at--) {
    if (bytes[at] >= 0xc0) return at + announcedLength(bytes[at]) > end ? at : end;
  }
  return end;
}

function plainDecode(bytes: Uint8Array, start: number, end: number, view: DataView): Progress {
  let stop = start;
  let length = 0;
  while (stop < end) {
    let point = bytes[stop];
    let size = 1;
    if (point >= 0x80) {
      size = announcedLength(point);
      if (fittingLength(bytes, stop, end) !== size) break;
      point &= 0x7f >> size;
      for (let at = stop + 1; at < stop + size; at++) point = (point << 6) | (bytes[at] & 0x3f);
    }
    length = putCodePoint(view, length, point);
    stop += size;
  }
  return { stop, length };
}

function plainEncode(count: number, view: DataView): Progress {
  let stop = 0;
  let out = OUTPUT;
  for (; stop < count; stop++) {
    const point = codePointAt(view, stop, count);
    if (point < 0x80) {
      if (point < 0) break;
      view.setUint8(out++, point);
      continue;
    }
    if (point < 0x800) {
      view.setUint8(out++, 0xc0 | (point >> 6));
    } else {
      if (point < 0x10000) {
        view.setUint8(out++, 0xe0 | (point >> 12));
      } else {
        view.setUint8(out++, 0xf0 | (point >> 18));
        view.setUint8(out++, 0x80 | ((point >> 12) & 0x3f));
        stop++;
      }
      view.setUint8(out++, 0x80 | ((point >> 6) & 0x3f));
    }
    view.setUint8(out++, 0x80 | (point & 0x3f));
  }
  return { stop, length: out - OUTPUT };
}

const form: Form = {
  output: OUTPUT,
  widest: 3,
  runtimeDecode: runtimeDecodeUtf8,
  runtimeEncode: runtimeEncodeUtf8,
  lastBoundary,
  damageLength,
  plainDecode,
  plainEncode,
  kernelDecode(block) {
    scratch().bytes.set(block, INPUT);
    return utf8Kernels().decodeUtf8(block.length);
  },
  kernelEncode: (count) => utf8Kernels().encodeUtf8(count),
};

/** The scheme of UTF-8. */
export function utf8Scheme(): KernelScheme {
  return schemeOf('utf-8', form);
}

/** Where decoding a run of UTF-8 would stop: at `end`, damage or an unfinished character. */
export function checkUtf8Run(bytes: Uint8Array, start: number, end: number): number {
  const stop = lastBoundary(bytes, start, end);
  if (end - start >= LONG_RUN && runtimeIsUtf8(part(bytes, start, stop))) return stop;
  return decodeUnits(form, bytes, start, end).stop;
}

/** Whether all of `bytes` is well-formed UTF-8. */
export function validateUtf8(bytes: Uint8Array): boolean {
  for (let start = 0; start < bytes.length; ) {
    const stop = checkUtf8Run(bytes, start, Math.min(start + BLOCK, bytes.length));
    if (stop === start) return false;
    start = stop;
  }
  return true;
}

/** The length of `text` in UTF-8. A lone surrogate counts as the three bytes of U+FFFD. */
export function countUtf8(text: string): number {
  let length = 0;
  for (let start = 0; start < text.length; ) {
    const end = Math.min(start + BLOCK, text.length);
    const simd = usesKernels(end - start);
    if (simd) writeUnits(text, start, end);
    if (simd && unitKernels().checkUnits(end - start) >= 0) {
      length += utf8Kernels().countUtf8(end - start);
      start = end;
    }
    while (start < end) {
      const point = text.codePointAt(start) as number;
      length += point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4;
      start += point < 0x10000 ? 1 : 2;
    }
  }
  return length;
}
