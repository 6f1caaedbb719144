import type { Stats } from 'node:fs';
import { readAt } from './descriptor.ts';
import { closer, type Destination } from './destination.ts';
import { fileChanged } from './identity.ts';
import { attempt, io, type Task } from './task.ts';

const COPY_SIZE = 1 << 20;

/**
 * Compares the new bytes with those of a regular file, and calls `open` only once they differ. So a
 * file that would not change is never opened for writing, and nothing is made beside it.
 */
export function* openIfChanged(path: string, open: () => Task<Destination>): Task<Destination> {
  const old = yield* io<number>('open', path, 'r');
  const close = closer(old);
  const { size, mtimeMs } = yield* io<Stats>('fstat', old);
  let buffer = new Uint8Array(0);
  let matched = 0;
  let destination: Destination | undefined;

  function readOld(position: number, length: number): Task<Uint8Array> {
    if (buffer.length < length) buffer = new Uint8Array(length);
    return readAt(old, buffer.subarray(0, length), position);
  }

  function* diverge(): Task<Destination> {
    destination = yield* open();
    for (let position = 0; position < matched; position += COPY_SIZE) {
      const length = Math.min(COPY_SIZE, matched - position);
      yield* destination.write(yield* readOld(position, length));
    }
    // What matched was copied from the old file, which must still have held it.
    const now = yield* io<Stats>('fstat', old);
    if (matched > 0 && (now.size !== size || now.mtimeMs !== mtimeMs))
      throw fileChanged(path, 'wrote to');
    return destination;
  }

  return {
    *write(bytes) {
      if (!destination && Buffer.compare(bytes, yield* readOld(matched, bytes.length)) === 0) {
        matched += bytes.length;
      } else {
        yield* (destination ?? (yield* diverge())).write(bytes);
      }
    },
    *sync() {
      if (destination?.sync) yield* destination.sync();
    },
    *commit() {
      if (!destination && (yield* readOld(matched, 1)).length > 0) yield* diverge();
      yield* close();
      return destination ? { ...(yield* destination.commit()), changed: true } : { changed: false };
    },
    *discard() {
      yield* attempt(close());
      if (destination) yield* destination.discard();
    },
  };
}
