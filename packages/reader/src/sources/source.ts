import {
  type Bytes,
  bytesOf,
  charsetOfContentType,
  type HeldSource,
  holdSource,
  isBytes,
} from '@x/codec';

/** Anything that bytes can be read from. A Node stream is an `AsyncIterable`. */
export type Source =
  Bytes | Blob | Response | ReadableStream<Bytes> | Iterable<Bytes> | AsyncIterable<Bytes>;

/** The one shape behind every source and file. */
export interface ByteSource {
  /** Only a `seekable` one heeds the offset of a read. Only a `live` one can go quiet. */
  readonly kind: 'seekable' | 'sequential' | 'live';
  readonly size?: number;
  /** The next bytes, none at the end. They stay valid until the next call. */
  read(offset: number): Promise<Uint8Array>;
  /** Must not wait for a read that has stalled. */
  close(): Promise<void>;
}

/** How much to read at once from a source that leaves it to us. */
export const BLOCK = 262144;

/** Takes hold of a source. */
export function openSource(source: Source): ByteSource {
  if (isBytes(source)) {
    const bytes = bytesOf(source);
    return seekable(bytes.length, async (offset) => bytes.subarray(offset, offset + BLOCK));
  }
  if (typeof source === 'object' && source !== null) {
    if (isResponse(source)) {
      if (source.bodyUsed) throw new TypeError('The body of the Response has already been read');
      return openSource(source.body ?? []);
    }
    if (isBlob(source)) return openBlob(source);
    if ('getReader' in source || Symbol.asyncIterator in source)
      return openChunks('live', holdSource(source));
    if (Symbol.iterator in source) return openChunks('sequential', holdSource(source));
  }
  const hint = typeof source === 'string' ? '; for a path, use @x/reader/node' : '';
  throw new TypeError(
    `Expected bytes, a Blob, a Response, a stream or an iterable of bytes, not ${typeof source}${hint}`,
  );
}

/** The charset in a `Response`'s header. @internal */
export function declaredBy(source: Source): string | undefined {
  if (!isResponse(source)) return undefined;
  return charsetOfContentType(source.headers.get('content-type') ?? '');
}

/** By its shape: the Blob of jsdom is not Node's, and has no `arrayBuffer`. */
function isBlob(source: object): source is Blob {
  return 'slice' in source && 'size' in source;
}

function isResponse(source: Source): source is Response {
  return typeof (source as Response | undefined)?.bodyUsed === 'boolean';
}

function seekable(size: number, read: ByteSource['read']): ByteSource {
  return { kind: 'seekable', size, read, close: async () => {} };
}

function openBlob(blob: Blob): ByteSource {
  return seekable(
    blob.size,
    async (offset) => new Uint8Array(await readBlob(blob.slice(offset, offset + BLOCK))),
  );
}

function readBlob(blob: Blob): Promise<ArrayBuffer> {
  if (blob.arrayBuffer) return blob.arrayBuffer();
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as ArrayBuffer);
    reader.onerror = () => reject(reader.error);
    reader.readAsArrayBuffer(blob);
  });
}

function openChunks(kind: ByteSource['kind'], chunks: HeldSource<Bytes>): ByteSource {
  return {
    kind,
    async read() {
      for (;;) {
        const { done, value } = await chunks.next();
        if (done) return new Uint8Array(0);
        const chunk = bytesOf(value);
        if (chunk.length > 0) return chunk;
      }
    },
    close: chunks.close,
  };
}
