import { openDirectly, writeAll } from './descriptor.ts';
import type { Place } from './target.ts';
import { attempt, io, type Task } from './task.ts';

/** What became of a file. */
export interface ReplaceResult {
  /** Whether the bytes differ from the old ones. Only with `skipUnchanged` or `dryRun`. */
  changed?: boolean;
  /** Where the old file now is. Only if `backup` made one. */
  backupPath?: string;
}

/** Takes the bytes of one write, which ends in `commit` or, after any failure, in `discard`. */
export interface Destination {
  /** Someone sees the bytes as they come, and they cannot be taken back. */
  readonly live?: boolean;
  write(bytes: Uint8Array): Task;
  /** Syncs what has been written, so that `commit` has less to wait for. It may overlap writes. */
  sync?(): Task;
  /** Throws if another program has changed a file that has to stay as it was. */
  checkUnchanged?: (() => void) | undefined;
  commit(): Task<ReplaceResult>;
  /** Undoes what can be undone. It never throws. */
  discard(): Task;
}

/** Writes straight into a file. A descriptor that the caller gave is left open. */
export function* openDirect(
  place: Place | number,
  signal: AbortSignal | undefined,
): Task<Destination> {
  const given = typeof place === 'number';
  const descriptor = given ? place : yield* openDirectly(place, signal);
  const close = closer(given ? undefined : descriptor);
  return {
    live: true,
    write: (bytes) => writeAll(descriptor, bytes, signal),
    *commit() {
      yield* close();
      return {};
    },
    *discard() {
      yield* attempt(close());
    },
  };
}

/** Closes a descriptor at most once: by a second time its number may be another file's. */
export function closer(descriptor: number | undefined): () => Task {
  let open = descriptor !== undefined;
  return function* close() {
    if (!open) return;
    open = false;
    yield* io('close', descriptor);
  };
}
