import { OUTPUT, UNITS } from './layout.ts';
import { unitKernels } from './modules.ts';
import { usesKernels } from './path.ts';
import { createTextDecoder, nativeBuffer } from './runtime.ts';
import { scratch } from './scratch.ts';

// Between strings and the scratch memory: through Buffer where the runtime has one, and otherwise
// through TextDecoder and a loop.

/** Below this many units, a loop is done before a call into the runtime. */
const SHORT = 16;

/** What Buffer's `toString` and `write` call, after checks that cost as much again on short input. */
interface RawBuffer {
  latin1Slice(start: number, end: number): string;
  ucs2Slice(start: number, end: number): string;
  ucs2Write(text: string, offset: number, length: number): number;
}

let buffer: RawBuffer | undefined;
let decoder: TextDecoder | undefined;

function scratchBuffer(): RawBuffer | undefined {
  const Buffer = nativeBuffer();
  buffer ??= Buffer?.from(scratch().bytes.buffer) as RawBuffer | undefined;
  return Buffer && buffer;
}

/** Copies `count` UNITS to OUTPUT as Latin-1, if they fit. V8 would do so itself, 3 times slower. */
export function narrowUnits(count: number): boolean {
  return usesKernels(count) && unitKernels().narrowUnits(count);
}

/** The first `count` UNITS, which are well-formed, as a string. */
export function readUnits(count: number): string {
  if (count === 0) return '';
  const native = scratchBuffer();
  if (!native) {
    decoder ??= createTextDecoder('utf-16le', { ignoreBOM: true });
    return decoder.decode(scratch().bytes.subarray(UNITS, UNITS + 2 * count));
  }
  return count > 256 && narrowUnits(count)
    ? native.latin1Slice(OUTPUT, OUTPUT + count)
    : native.ucs2Slice(UNITS, UNITS + 2 * count);
}

/** Copies part of a string to UNITS, lone surrogates included. */
export function writeUnits(text: string, start: number, end: number): void {
  const native = end - start >= SHORT && scratchBuffer();
  if (native) {
    native.ucs2Write(text.slice(start, end), UNITS, 2 * (end - start));
    return;
  }
  const { view } = scratch();
  for (let index = start, at = UNITS; index < end; index++, at += 2) {
    view.setUint16(at, text.charCodeAt(index), true);
  }
}
