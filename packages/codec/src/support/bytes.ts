/** The chunks joined in new memory. */
export function concatBytes(chunks: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    joined.set(chunk, offset);
    offset += chunk.length;
  }
  return joined;
}

/** Gathers borrowed views into bytes that the caller owns. */
export interface ByteCollector {
  /** Copies `bytes`. */
  push(bytes: Uint8Array): void;
  /** Everything pushed since the last call. */
  take(): Uint8Array<ArrayBuffer>;
}

/** Creates an empty collector. */
export function createByteCollector(): ByteCollector {
  let buffer = new Uint8Array(0);
  let length = 0;
  return {
    push(bytes) {
      if (length === 0) {
        buffer = new Uint8Array(bytes);
      } else {
        if (length + bytes.length > buffer.length) {
          const grown = new Uint8Array(2 * length + bytes.length);
          grown.set(buffer.subarray(0, length));
          buffer = grown;
        }
        buffer.set(bytes, length);
      }
      length += bytes.length;
    },
    take() {
      const bytes = length === buffer.length ? buffer : buffer.slice(0, length);
      buffer = new Uint8Array(0);
      length = 0;
      return bytes;
    },
  };
}
