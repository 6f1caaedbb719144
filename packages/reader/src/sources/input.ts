import { createIdleTimer, inFile, type WaitOptions } from '@x/codec';
import type { ByteSource } from './source.ts';

/** A source under a signal and an idle timer. */
export interface Input {
  /** Opens the source if that has been put off. */
  open(): Promise<ByteSource>;
  /** The next bytes, none at the end, or undefined once when a live source has gone quiet. */
  read(offset: number): Promise<Uint8Array | undefined>;
  /** Closes the source. A read that is waiting, and any later one, fails with `reason`. */
  close(reason?: unknown): Promise<void>;
  /** Names the file in an error, if there is one. */
  withPath(error: unknown): unknown;
}

/** A file that is opened only when it is first read. */
export interface LazySource {
  path: string | undefined;
  open(): Promise<ByteSource>;
}

/** The one home of aborts and of noticing that a source is quiet. An abort closes the source. */
export function createInput(from: ByteSource | LazySource, options: WaitOptions = {}): Input {
  const idle = createIdleTimer(options);
  const { signal } = options;
  const lazy = 'open' in from ? from : undefined;
  let source = 'open' in from ? undefined : from;
  let opening: Promise<ByteSource> | undefined;
  let closed: { reason: unknown; done: Promise<void> } | undefined;
  /** The read that was still waiting when the source went quiet. */
  let stalled: Promise<Uint8Array> | undefined;
  let interrupt: ((reason: unknown) => void) | undefined;

  /** Not `Promise.race` with one lasting promise, which would keep every chunk alive. */
  function wait<T>(start: (resolve: (value: T) => void) => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (closed) throw closed.reason;
      interrupt = reject;
      start(resolve).then(resolve, reject);
    });
  }

  async function open(): Promise<ByteSource> {
    source ??= await wait<ByteSource>(() => {
      opening ??= (lazy as LazySource).open();
      return opening;
    });
    return source;
  }

  function close(reason?: unknown): Promise<void> {
    if (!closed) {
      signal?.removeEventListener('abort', abort);
      interrupt?.(reason);
      const done = source?.close() ?? opening?.then((opened) => opened.close());
      // What has been read stands, whether or not the source closes cleanly.
      closed = { reason, done: Promise.resolve(done).catch(() => {}) };
    }
    return source ? closed.done : Promise.resolve();
  }

  function abort(): void {
    close(signal?.reason);
  }

  if (signal?.aborted) abort();
  else signal?.addEventListener('abort', abort);

  return {
    open,
    close,
    async read(offset) {
      const opened = source ?? (await open());
      try {
        return await wait<Uint8Array | undefined>((resolve) => {
          const chunk = stalled ?? opened.read(offset);
          if (opened.kind === 'live' && !stalled) {
            idle.start(() => {
              stalled = chunk;
              resolve(undefined);
            });
          }
          stalled = undefined;
          return chunk;
        });
      } finally {
        idle.clear();
      }
    },
    withPath: (error) => (lazy?.path === undefined ? error : inFile(error, lazy.path)),
  };
}
