import { mayUseRuntime } from './path.ts';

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
let utf8Decoder: TextDecoder | undefined;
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

/** Decodes with Buffer, which does not validate. */
function bufferToString(bytes: Uint8Array, encoding: BufferEncoding): string | undefined {
  const Buffer = nativeBuffer();
  if (!Buffer) return undefined;
  const buffer =
    bytes instanceof Buffer ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return buffer.toString(encoding);
}

/** Decodes bytes that are all ASCII. */
export function runtimeDecodeAscii(bytes: Uint8Array): string | undefined {
  const ascii = bytes.length > SHORT && nativeBuffer() && runtime().buffers?.isAscii?.(bytes);
  return ascii ? bufferToString(bytes, 'latin1') : undefined;
}

/** Whether the runtime vouches for bytes as UTF-8. Node checks 5 times as fast as the kernel decodes. */
export function runtimeIsUtf8(bytes: Uint8Array): boolean {
  return mayUseRuntime() && runtime().buffers?.isUtf8?.(bytes) === true;
}

/** Without Buffer, a kernel's output would have to pass through a TextDecoder all the same. */
function prefersRuntime(length: number): boolean {
  return mayUseRuntime() && (length <= SHORT || !nativeBuffer() || runtime().vectorised);
}

/** Decodes UTF-8. */
export function runtimeDecodeUtf8(bytes: Uint8Array): string | undefined {
  if (!prefersRuntime(bytes.length)) return runtimeDecodeAscii(bytes);
  // On long input, Buffer and a search for its mark of damage are up to a third faster.
  const text = bytes.length > SHORT ? bufferToString(bytes, 'utf8') : undefined;
  if (text !== undefined) return text.includes('\uFFFD') ? undefined : text;
  try {
    utf8Decoder ??= createTextDecoder('utf-8', { fatal: true, ignoreBOM: true });
    return utf8Decoder.decode(bytes);
  } catch {
    return undefined;
  }
}

/** Encodes UTF-8. TextEncoder is slow to start, so short text is left to the kernels. */
export function runtimeEncodeUtf8(text: string): Uint8Array | undefined {
  if (text.length <= SHORT || !prefersRuntime(text.length) || !text.isWellFormed?.())
    return undefined;
  if (typeof TextEncoder !== 'function') return undefined;
  utf8Encoder ??= new TextEncoder();
  return utf8Encoder.encode(text);
}

/** Decodes UTF-16LE. */
export function runtimeDecodeUtf16le(bytes: Uint8Array): string | undefined {
  if (bytes.length % 2 !== 0 || !prefersRuntime(bytes.length)) return undefined;
  const text = bufferToString(bytes, 'utf16le');
  return text?.isWellFormed() ? text : undefined;
}
