import { checkBytes } from '@x/codec';

/** Anything that bytes can be read from. A Node stream is an `AsyncIterable`. */
export type Source =
  | Uint8Array
  | ArrayBuffer
  | Blob
  | Response
  | ReadableStream<Uint8Array>
  | Iterable<Uint8Array>
  | AsyncIterable<Uint8Array>;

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

/** The methods of a Node stream that its iterator does not stand in for. */
interface NodeStream {
  pipe: unknown;
  destroy(): void;
}

/** Takes hold of a source. */
export function openSource(source: Source): ByteSource {
  if (ArrayBuffer.isView(source) || isArrayBuffer(source)) {
    const bytes = bytesOf(source as Uint8Array);
    return seekable(bytes.length, async (offset) => bytes.subarray(offset, offset + BLOCK));
  }
  if (typeof source === 'object' && source !== null) {
    if (isResponse(source)) {
      if (source.bodyUsed) throw new TypeError('The body of the Response has already been read');
      return openSource(source.body ?? []);
    }
    if ('arrayBuffer' in source) return openBlob(source);
    if ('getReader' in source) return openWebStream(source);
    if (Symbol.asyncIterator in source) return openAsyncIterable(source);
    if (Symbol.iterator in source) return openIterator('sequential', source[Symbol.iterator]());
  }
  const hint = typeof source === 'string' ? '; for a path, use @x/reader/node' : '';
  throw new TypeError(
    `Expected bytes, a Blob, a Response, a stream or an iterable of bytes, not ${typeof source}${hint}`,
  );
}

/** The charset in a `Response`'s header. */
export function declaredBy(source: Source): string | undefined {
  if (!isResponse(source)) return undefined;
  return /;\s*charset\s*=\s*["']?([^\s;,"']+)/i.exec(source.headers.get('content-type') ?? '')?.[1];
}

/** `bytes` as a `Uint8Array`. */
export function bytesOf(bytes: Uint8Array | ArrayBuffer): Uint8Array {
  if (isArrayBuffer(bytes)) return new Uint8Array(bytes);
  checkBytes(bytes);
  return bytes;
}

function isArrayBuffer(value: unknown): value is ArrayBuffer {
  return Object.prototype.toString.call(value).endsWith('ArrayBuffer]');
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
    async (offset) => new Uint8Array(await blob.slice(offset, offset + BLOCK).arrayBuffer()),
  );
}

function openWebStream(stream: ReadableStream<Uint8Array>): ByteSource {
  const reader = stream.getReader();
  return {
    ...openIterator('live', { next: () => reader.read() as Promise<IteratorResult<Uint8Array>> }),
    async close() {
      // Not awaited: cancelling one branch of a tee settles only when the other is done too.
      reader.cancel().catch(() => {});
      reader.releaseLock();
    },
  };
}

function openAsyncIterable(source: AsyncIterable<Uint8Array> & Partial<NodeStream>): ByteSource {
  const chunks = openIterator('live', source[Symbol.asyncIterator]());
  if (!source.pipe || !source.destroy) return chunks;
  // Node throws away the output of a child that exits before anyone listens, and an error that
  // nobody listens for ends the process. So the first read starts now.
  let first: Promise<Uint8Array> | undefined = chunks.read(0);
  first.catch(() => {});
  return {
    kind: 'live',
    read(offset) {
      const chunk = first ?? chunks.read(offset);
      first = undefined;
      return chunk;
    },
    async close() {
      await chunks.close();
      source.destroy?.();
    },
  };
}

function openIterator(
  kind: ByteSource['kind'],
  iterator: Iterator<Uint8Array> | AsyncIterator<Uint8Array>,
): ByteSource {
  let state: 'ready' | 'waiting' | 'done' = 'ready';
  return {
    kind,
    async read() {
      for (;;) {
        state = 'waiting';
        const { done, value } = await iterator.next();
        state = done ? 'done' : 'ready';
        if (done) return new Uint8Array(0);
        const chunk = bytesOf(value);
        if (chunk.length > 0) return chunk;
      }
    },
    async close() {
      if (state === 'done') return;
      // A generator takes `return` only after its pending `next`, which may never come.
      const closing = Promise.resolve(iterator.return?.());
      if (state === 'ready') await closing;
      else closing.catch(() => {});
    },
  };
}
