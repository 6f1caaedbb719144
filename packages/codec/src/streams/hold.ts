/** A stream or an iterable that has been taken hold of. @internal */
export interface HeldSource<Chunk> {
  next(): Promise<IteratorResult<Chunk>>;
  /** Cancels the source. It does not wait for a `next` that has stalled, and never fails. */
  close(): Promise<void>;
}

/** The methods of a Node stream that its iterator does not stand in for. */
interface NodeStream {
  pipe?: unknown;
  destroy?(): void;
}

/** Takes hold of a source at once, so that nothing is lost while its reader gets ready. @internal */
export function holdSource<Chunk>(
  source: ReadableStream<Chunk> | AsyncIterable<Chunk> | Iterable<Chunk>,
): HeldSource<Chunk> {
  if ('getReader' in source) return holdWebStream(source);
  if (!(Symbol.asyncIterator in source)) return holdIterator(source[Symbol.iterator]());
  const held = holdIterator(source[Symbol.asyncIterator]());
  const stream = source as NodeStream;
  if (!stream.pipe || !stream.destroy) return held;
  // Node throws away the output of a child that exits before anyone listens, and an error that
  // nobody listens for ends the process. So the first read starts now.
  let first: ReturnType<typeof held.next> | undefined = held.next();
  first.catch(() => {});
  return {
    next() {
      const step = first ?? held.next();
      first = undefined;
      return step;
    },
    async close() {
      await held.close();
      stream.destroy?.();
    },
  };
}

/** A Web stream's own iterator cannot cancel it while a read is waiting. */
function holdWebStream<Chunk>(stream: ReadableStream<Chunk>): HeldSource<Chunk> {
  const reader = stream.getReader();
  return {
    next: () => reader.read() as Promise<IteratorResult<Chunk>>,
    async close() {
      // Not awaited: cancelling one branch of a tee settles only when the other is done too.
      reader.cancel().catch(() => {});
      reader.releaseLock();
    },
  };
}

function holdIterator<Chunk>(iterator: Iterator<Chunk> | AsyncIterator<Chunk>): HeldSource<Chunk> {
  let state: 'ready' | 'waiting' | 'done' = 'ready';
  return {
    async next() {
      state = 'waiting';
      const step = await iterator.next();
      state = step.done ? 'done' : 'ready';
      return step;
    },
    async close() {
      if (state === 'done') return;
      const closing = (async () => iterator.return?.())().catch(() => {});
      // A generator takes `return` only after its pending `next`, which may never come.
      if (state === 'ready') await closing;
    },
  };
}
