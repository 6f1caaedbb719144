import { readAt } from './descriptor.ts';
import { closer, type Destination } from './destination.ts';
import { attempt, io, type Task } from './task.ts';

const COPY_SIZE = 1 << 20;

/**
 * Compares the new bytes with those of a regular file, and calls `open` only once they differ. So a
 * file that would not change is never opened for writing, and nothing is made beside it.
 */
export function* openIfChanged(path: string, open: () => Task<Destination>): Task<Destination> {
  const old = yield* io<number>('open', path, 'r');
  const close = closer(old);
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
      const bytes = yield* readOld(position, length);
      if (bytes.length < length)
        throw new Error(`${path} was cut short while it was being replaced`);
      yield* destination.write(bytes);
    }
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
