import type { UnsharedBytes } from '@x/bom';
import { takesSharedViews } from './views.ts';

/** The chunks joined in new memory. */
export function concatBytes(chunks: readonly Uint8Array[]): UnsharedBytes {
  const joined = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    joined.set(chunk, offset);
    offset += chunk.length;
  }
  return joined;
}

/**
 * Copies `bytes` behind the first `length` bytes of `buffer`. It returns that buffer, or where that
 * is too small, one of over twice the length.
 * @internal
 */
export function appendBytes(
  buffer: UnsharedBytes,
  length: number,
  bytes: Uint8Array,
): UnsharedBytes {
  let target = buffer;
  if (length + bytes.length > buffer.length) {
    target = new Uint8Array(2 * length + bytes.length);
    target.set(buffer.subarray(0, length));
  }
  target.set(bytes, length);
  return target;
}

/** Gathers borrowed views into bytes that the caller owns. */
export interface ByteCollector {
  /** Copies `bytes`. */
  push(bytes: Uint8Array): void;
  /** Everything pushed since the last call. */
  take(): UnsharedBytes;
}

/** Creates an empty collector. */
export function createByteCollector(): ByteCollector {
  let buffer = new Uint8Array(0);
  let length = 0;
  return {
    push: takesSharedViews((bytes) => {
      buffer = length === 0 ? new Uint8Array(bytes) : appendBytes(buffer, length, bytes);
      length += bytes.length;
    }),
    take() {
      const bytes = length === buffer.length ? buffer : buffer.slice(0, length);
      buffer = new Uint8Array(0);
      length = 0;
      return bytes;
    },
  };
}
