import { constants } from 'node:fs';
import type { Place } from './target.ts';
import { io, pause, type Task, unless } from './task.ts';

/** How often a call that would block is tried again before the first pause. */
const EAGER_TRIES = 32;
const LONGEST_PAUSE_MS = 50;

/** Writes all of `bytes` at the position of the file. `onWritten` hears of each part. */
export function* writeAll(
  descriptor: number,
  bytes: Uint8Array,
  signal: AbortSignal | undefined,
  onWritten?: (length: number) => void,
): Task {
  for (let offset = 0; offset < bytes.length; ) {
    const write = () => io<number>('write', descriptor, bytes, offset, bytes.length - offset, null);
    const length = yield* patiently('EAGAIN', write, signal);
    onWritten?.(length);
    offset += length;
  }
}

/** Fills `buffer` from `position` of a file, and gives the part of it that the file has. */
export function* readAt(
  descriptor: number,
  buffer: Uint8Array,
  position: number,
): Task<Uint8Array> {
  let filled = 0;
  while (filled < buffer.length) {
    const room = buffer.length - filled;
    const length = yield* io<number>('read', descriptor, buffer, filled, room, position + filled);
    if (length === 0) break;
    filled += length;
  }
  return buffer.subarray(0, filled);
}

/**
 * Opens a file for writing from its start. A FIFO is opened without blocking, because a thread that
 * waits for a reader or for room in the pipe cannot be aborted.
 */
export function* openDirectly(
  { path, stats, special }: Place,
  signal: AbortSignal | undefined,
): Task<number> {
  if (!stats?.isFIFO()) {
    // Windows refuses to create a file anew that is hidden, and opens a device only as it is.
    const flags = special
      ? constants.O_WRONLY
      : stats
        ? constants.O_WRONLY | constants.O_TRUNC
        : 'w';
    return yield* io<number>('open', path, flags);
  }
  const open = () => io<number>('open', path, constants.O_WRONLY | constants.O_NONBLOCK);
  return yield* patiently('ENXIO', open, signal);
}

/** Repeats a call, ever more slowly, while it fails with the error code `busy`. */
function* patiently(
  busy: string,
  call: () => Task<number>,
  signal: AbortSignal | undefined,
): Task<number> {
  for (let tries = 1; ; tries++) {
    signal?.throwIfAborted();
    const result = yield* unless([busy], call());
    if (result !== undefined) return result;
    if (tries > EAGER_TRIES) yield* pause(Math.min(tries - EAGER_TRIES, LONGEST_PAUSE_MS));
  }
}
