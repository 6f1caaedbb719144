import { mayUseRuntime, usesKernels } from './path.ts';

// The one place that knows what the runtime does faster than the kernels. Each shortcut declines,
// with undefined, where it would be slower, and whatever is not well-formed.

interface Runtime {
  /** Node's buffer module, which Deno and Bun have too. */
  buffers: typeof import('node:buffer') | undefined;
  /** Node 26 converts and validates with simdutf, in vectors wider than WebAssembly's. */
  vectorised: boolean;
}

/** `typeof Buffer`, spelt so that the types of this package need no @types/node. */
type NativeBuffer = typeof globalThis extends { Buffer: infer Class } ? Class : never;

/** Up to this many bytes, one call into any runtime beats a kernel and the call for its string. */
const SHORT = 64;

let found: Runtime | undefined;
const decoders: Record<string, TextDecoder | undefined> = {};
let utf8Encoder: TextEncoder | undefined;

function runtime(): Runtime {
  found ??= {
    buffers: globalThis.process?.getBuiltinModule?.('node:buffer'),
    vectorised: Number.parseInt(globalThis.process?.versions?.node, 10) >= 26,
  };
  return found;
}

/** The runtime's own Buffer class, which copies to and from strings at the speed of memory. */
export function nativeBuffer(): NativeBuffer | undefined {
  return mayUseRuntime() ? runtime().buffers?.Buffer : undefined;
}

/** A TextDecoder for UTF-8 or UTF-16. Under jsdom, which has none, it is Node's. */
export function createTextDecoder(label?: string, options?: TextDecoderOptions): TextDecoder {
  const Decoder = globalThis.TextDecoder ?? process.getBuiltinModule('node:util').TextDecoder;
  return new Decoder(label, options);
}

/** The same memory as a Buffer. */
function bufferOver(bytes: Uint8Array): Buffer | undefined {
  const Buffer = nativeBuffer();
  if (!Buffer || bytes instanceof Buffer) return Buffer && (bytes as Buffer);
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

function decodeStrictly(label: string, bytes: Uint8Array): string | undefined {
  try {
    decoders[label] ??= createTextDecoder(label, { fatal: true, ignoreBOM: true });
    return decoders[label].decode(bytes);
  } catch {
    return undefined;
  }
}

/** Decodes bytes that are all ASCII. */
export function runtimeDecodeAscii(bytes: Uint8Array): string | undefined {
  const ascii = bytes.length > SHORT && nativeBuffer() && runtime().buffers?.isAscii?.(bytes);
  return ascii ? bufferOver(bytes)?.toString('latin1') : undefined;
}

/** Decodes a page that is Latin-1 but for the bytes 80 to 9F, if there are none of those. */
export function runtimeDecodeLatin1(bytes: Uint8Array): string | undefined {
  const ascii = runtimeDecodeAscii(bytes);
  if (ascii !== undefined || bytes.length <= SHORT || usesKernels(bytes.length)) return ascii;
  const text = bufferOver(bytes)?.toString('latin1');
  return text === undefined || /[\x80-\x9f]/.test(text) ? undefined : text;
}

/** Encodes text that is all ASCII, where there are no kernels to do it. */
export function runtimeEncodeAscii(text: string): Uint8Array | undefined {
  if (text.length <= SHORT || !mayUseRuntime() || usesKernels(text.length)) return undefined;
  // V8 answers this search without a scan for a string that it holds as one byte a unit.
  if (/[\u0100-\uFFFF]/.test(text)) return undefined;
  const Buffer = nativeBuffer();
  if (Buffer && Buffer.byteLength(text) > text.length) return undefined;
  const bytes = Buffer ? ownBytes(Buffer.from(text, 'latin1')) : encodeLaxly(text);
  return bytes?.length === text.length ? bytes : undefined;
}

/** A short Buffer lies in a pool. */
function ownBytes(buffer: Buffer): Uint8Array {
  return buffer.length === buffer.buffer.byteLength
    ? new Uint8Array(buffer.buffer)
    : new Uint8Array(buffer);
}

/** Writes U+FFFD for a lone surrogate. */
function encodeLaxly(text: string): Uint8Array | undefined {
  if (typeof TextEncoder !== 'function') return undefined;
  utf8Encoder ??= new TextEncoder();
  return utf8Encoder.encode(text);
}

/** Whether the runtime vouches for bytes as UTF-8. Node checks 5 times as fast as the kernel decodes. */
export function runtimeIsUtf8(bytes: Uint8Array): boolean {
  return mayUseRuntime() && runtime().buffers?.isUtf8?.(bytes) === true;
}

/** Without Buffer, a kernel's output would have to pass through a TextDecoder all the same. */
function prefersRuntime(length: number): boolean {
  if (!mayUseRuntime()) return false;
  return length <= SHORT || !nativeBuffer() || runtime().vectorised || !usesKernels(length);
}

/** Decodes UTF-8. */
export function runtimeDecodeUtf8(bytes: Uint8Array): string | undefined {
  if (!prefersRuntime(bytes.length)) return runtimeDecodeAscii(bytes);
  // On long input, Buffer and a search for its mark of damage are up to a third faster.
  const text = bytes.length > SHORT ? bufferOver(bytes)?.toString() : undefined;
  if (text === undefined) return decodeStrictly('utf-8', bytes);
  return text.includes('\uFFFD') ? undefined : text;
}

/** Encodes UTF-8. TextEncoder is slow to start, so short text is left to the kernels. */
export function runtimeEncodeUtf8(text: string): Uint8Array | undefined {
  if (text.length <= SHORT || !prefersRuntime(text.length)) return undefined;
  const bytes = encodeLaxly(text);
  // Searching the bytes for U+FFFD takes a fifth of the time of checking the text.
  const isClean = bytes && bufferOver(bytes)?.includes('\uFFFD') === false;
  return isClean || text.isWellFormed?.() ? bytes : undefined;
}

/** Decodes UTF-16, with any lone surrogates if `lax`. Only Buffer ever beats a kernel. */
export function runtimeDecodeUtf16(
  bytes: Uint8Array,
  littleEndian: boolean,
  lax = false,
): string | undefined {
  if (bytes.length % 2 !== 0 || !prefersRuntime(bytes.length)) return undefined;
  const text = littleEndian ? bufferOver(bytes)?.toString('utf16le') : undefined;
  if (text !== undefined) return lax || text.isWellFormed() ? text : undefined;
  if (bytes.length <= SHORT || usesKernels(bytes.length)) return undefined;
  return decodeStrictly(littleEndian ? 'utf-16le' : 'utf-16be', bytes);
}
