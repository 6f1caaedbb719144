import { UNITS } from './layout.ts';
import { mayUseRuntime, scratch } from './scratch.ts';

// Between strings and the scratch memory. Node, Deno and Bun copy a string at the speed of memory
// through Buffer; elsewhere TextDecoder and a loop do the same job.

/** Below this many units, a loop is done before a call into the runtime. */
const SHORT = 24;

let buffer: Buffer | null | undefined;
let decoder: TextDecoder | undefined;

/** The runtime's own Buffer class. Polyfills, which are slow, have TYPED_ARRAY_SUPPORT. */
export function nativeBuffer(): typeof Buffer | undefined {
  const { Buffer } = globalThis;
  return Buffer && !('TYPED_ARRAY_SUPPORT' in Buffer) ? Buffer : undefined;
}

function scratchBuffer(): Buffer | null {
  if (buffer === undefined) buffer = nativeBuffer()?.from(scratch().bytes.buffer) ?? null;
  return mayUseRuntime() ? buffer : null;
}

/** The first `count` UNITS, which are well-formed, as a string. */
export function readUnits(count: number): string {
  if (count === 0) return '';
  const end = UNITS + 2 * count;
  const native = scratchBuffer();
  if (native) return native.toString('utf16le', UNITS, end);
  decoder ??= new TextDecoder('utf-16le', { ignoreBOM: true });
  return decoder.decode(scratch().bytes.subarray(UNITS, end));
}

/** Copies part of a string to UNITS, lone surrogates included. */
export function writeUnits(text: string, start: number, end: number): void {
  const native = end - start >= SHORT && scratchBuffer();
  if (native) {
    native.write(text.slice(start, end), UNITS, 'utf16le');
    return;
  }
  const { view } = scratch();
  for (let index = start, at = UNITS; index < end; index++, at += 2) {
    view.setUint16(at, text.charCodeAt(index), true);
  }
}
