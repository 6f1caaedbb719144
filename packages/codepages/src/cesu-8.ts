// Unicode Technical Report 26: UTF-8, but with each half of a surrogate pair in three bytes of its
// own. What lies between the pairs is left to UTF-8.

import { type Bytes, type Codec, defineCodec, type Run, type Scheme } from '@x/codec';
import { utf8Scheme } from '@x/kernels';

/** The lowest and highest value of each byte in a sequence. */
type Pattern = readonly (readonly [number, number])[];

const pair: Pattern = [
  [0xed, 0xed],
  [0xa0, 0xaf],
  [0x80, 0xbf],
  [0xed, 0xed],
  [0xb0, 0xbf],
  [0x80, 0xbf],
];

/** NUL, as Java's modified UTF-8 has it. */
const longNul: Pattern = [
  [0xc0, 0xc0],
  [0x80, 0x80],
];

/** `cesu-8`: UTF-8 as Oracle and Java write it, with six bytes for a character above U+FFFF. */
export const cesu8: Codec<Bytes> = /* @__PURE__ */ defineCodec(/* @__PURE__ */ createScheme());

function createScheme(): Scheme {
  const utf8 = utf8Scheme();
  return {
    name: 'cesu-8',
    decodeRun: (bytes, start, end) => decodeRun(utf8, bytes, start, end),
    damageLength(bytes, stop, end) {
      const fitting = fittingLength(pair, bytes, stop, end);
      if (stop + Math.max(fitting, fittingLength(longNul, bytes, stop, end)) === end) return 0;
      if (fitting > 1) return Math.min(fitting, 3);
      return bytes[stop] >= 0xf0 ? 1 : utf8.damageLength(bytes, stop, end);
    },
    encodeRun: (text, start, end) => encodeRun(utf8, text, start, end),
  };
}

function decodeRun(utf8: Scheme, bytes: Uint8Array, start: number, end: number): Run<string> {
  let output = '';
  let stop = start;
  while (stop < end) {
    let next = stop;
    while (next < end && !departs(bytes, next)) next++;
    if (next > stop) {
      const run = utf8.decodeRun(bytes, stop, next);
      output += run.output;
      stop = run.stop;
    }
    if (fittingLength(pair, bytes, stop, end) === pair.length) {
      output += String.fromCharCode(surrogateAt(bytes, stop), surrogateAt(bytes, stop + 3));
      stop += pair.length;
    } else if (fittingLength(longNul, bytes, stop, end) === longNul.length) {
      output += '\0';
      stop += longNul.length;
    } else {
      break;
    }
  }
  return { output, stop };
}

/** Whether a sequence starts at `offset` that only one of UTF-8 and CESU-8 has. */
function departs(bytes: Uint8Array, offset: number): boolean {
  const byte = bytes[offset];
  return byte >= 0xf0 || byte === 0xc0 || (byte === 0xed && bytes[offset + 1] >= 0xa0);
}

/** How many bytes from `start` fit `pattern`. */
function fittingLength(pattern: Pattern, bytes: Uint8Array, start: number, end: number): number {
  const misfit = pattern.findIndex(
    ([low, high], at) => start + at >= end || bytes[start + at] < low || bytes[start + at] > high,
  );
  return misfit < 0 ? pattern.length : misfit;
}

function surrogateAt(bytes: Uint8Array, offset: number): number {
  return 0xd000 | ((bytes[offset + 1] & 0x3f) << 6) | (bytes[offset + 2] & 0x3f);
}

/** Rewrites each character of four bytes in the UTF-8 of a run. */
function encodeRun(utf8: Scheme, text: string, start: number, end: number): Run<Uint8Array> {
  const run = utf8.encodeRun(text, start, end);
  if (!/[\uD800-\uDBFF]/.test(text.slice(start, run.stop))) return run;
  const output = new Uint8Array(3 * (run.stop - start));
  let length = 0;
  for (let offset = 0, index = start; offset < run.output.length; offset++) {
    const byte = run.output[offset];
    if (byte < 0xf0) {
      output[length++] = byte;
      if (byte >> 6 !== 2) index++;
      continue;
    }
    for (const last = index + 2; index < last; index++) {
      const unit = text.charCodeAt(index);
      output[length++] = 0xed;
      output[length++] = 0x80 | ((unit >> 6) & 0x3f);
      output[length++] = 0x80 | (unit & 0x3f);
    }
    offset += 3;
  }
  return { output: output.subarray(0, length), stop: run.stop };
}
