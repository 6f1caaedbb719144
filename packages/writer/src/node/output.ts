import { appendBytes, takesSharedViews, withGetters } from '@x/codec';
import type { Destination, ReplaceResult } from './destination.ts';
import { run } from './task.ts';

/** How many bytes are worth a system call. */
export const BATCH_SIZE = 1 << 20;

/** Syncing in the background after so many bytes takes a fifth off the time of a 400 MB file. */
const SYNC_SIZE = 1 << 24;

/** The buffered input of a file that is being written. */
export interface FileOutput {
  /** Copies `bytes` into the buffer. */
  push(bytes: Uint8Array): void;
  /** Lets the buffer be written, and waits while it is full. Await it after each chunk. */
  drain(): Promise<void>;
}

/** A `FileOutput` as its owner sees it. */
export interface Output extends FileOutput {
  /** Waits until all that was pushed is written. */
  flush(): Promise<void>;
  /** Waits for the write under way and starts no other, so that the file can be closed. */
  stop(): Promise<void>;
}

/** Two reused buffers: one fills while the other is being written. */
export interface Spool {
  readonly length: number;
  push(bytes: Uint8Array): void;
  /** All that was pushed since the last call, as a view that is good until the next. */
  take(): Uint8Array;
}

/** Creates a spool. It starts with no memory, so that a small file costs little. */
export function createSpool(): Spool {
  let filling = new Uint8Array(0);
  let taken = filling;
  let length = 0;
  const spool: Omit<Spool, 'length'> = {
    push: takesSharedViews((bytes) => {
      filling = appendBytes(filling, length, bytes);
      length += bytes.length;
    }),
    take() {
      const bytes = filling.subarray(0, length);
      [filling, taken, length] = [taken, filling, 0];
      return bytes;
    },
  };
  return withGetters(spool, { length: () => length });
}

/** Writes in order and in the background. If `eager`, it does not wait for a full batch. */
export function createOutput(
  destination: Destination,
  eager: boolean,
  signal: AbortSignal | undefined,
): Output {
  const spool = createSpool();
  let written = Promise.resolve();
  let taken: Promise<unknown> | undefined;
  let synced = Promise.resolve();
  let syncing = false;
  let unsynced = 0;
  let failed = false;
  let stopped = false;

  async function write(bytes: Uint8Array): Promise<void> {
    await run(destination.write(bytes));
    unsynced += bytes.length;
    if (syncing || unsynced < SYNC_SIZE || !destination.sync) return;
    await synced; // The system reports a failed sync only once.
    [syncing, unsynced] = [true, 0];
    synced = run(destination.sync());
    Promise.allSettled([synced]).then(() => {
      syncing = false;
    });
  }

  /** Queues one write, which takes whatever the spool holds when its turn comes. */
  function schedule(): void {
    if (taken) return;
    const batch = written.then(() => {
      if (stopped) throw new Error('The file is closed');
      taken = undefined;
      return spool.take();
    });
    taken = batch;
    written = batch.then(write);
    written.catch(() => {
      failed = true;
    });
  }

  return {
    push: spool.push,
    async drain() {
      signal?.throwIfAborted();
      const full = spool.length >= BATCH_SIZE;
      if (full || eager || stopped) schedule();
      if (failed || stopped) await written;
      else if (full) await taken;
    },
    async flush() {
      schedule();
      await written;
      await synced;
    },
    async stop() {
      stopped = true;
      await written.catch(() => {});
      await synced.catch(() => {});
    },
  };
}

/** Lets `produce` fill a destination, then commits it. On any failure it discards it. */
export async function fill(
  destination: Destination,
  produce: (output: FileOutput) => void | Promise<void>,
  signal: AbortSignal | undefined,
): Promise<ReplaceResult> {
  const live = destination.live === true;
  const output = createOutput(destination, live, signal);
  try {
    signal?.throwIfAborted();
    await untilAborted(produce(output), signal);
    await output.flush();
    return await run(destination.commit());
  } catch (error) {
    if (live) await output.flush().catch(() => {});
    await output.stop();
    try {
      // Text that is read from a changing file may seem damaged. The change is the cause to report.
      if (!signal?.aborted) destination.checkUnchanged?.();
    } finally {
      await run(destination.discard());
    }
    throw error;
  }
}

/** Waits for `work`, but no longer than until `signal` is aborted. */
export function untilAborted(
  work: void | Promise<void>,
  signal: AbortSignal | undefined,
): Promise<void> {
  return new Promise((resolve, reject) => {
    const abort = () => reject(signal?.reason);
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    Promise.resolve(work)
      .then(resolve, reject)
      .finally(() => signal?.removeEventListener('abort', abort));
  });
}
