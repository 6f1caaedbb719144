import type { TextInfo, WithInfo } from '../core/options.ts';
import type { Reading } from './reading.ts';
import type { Session } from './session.ts';

/** Strings pulled on demand. Leaving a loop over them early closes the source. */
export interface TextIterator extends AsyncIterableIterator<string>, WithInfo {
  /** The same strings, as many at a time as are ready and never none. It saves a promise for each. */
  batches(): AsyncIterableIterator<string[]>;
}

/**
 * Iterates over the lines or the pieces of a session. It is written by hand because an async
 * generator costs several promises an item, and cannot be left while it waits.
 */
export function iterate(
  session: Session,
  { byLine, closesAtEnd }: { byLine: boolean; closesAtEnd: boolean },
): TextIterator {
  const { cursor } = session;
  const read = (): Reading<string | null> => (byLine ? cursor.readLine() : cursor.read());
  let done = false;

  function* readBatch(): Reading<string[] | null> {
    const first = yield* read();
    if (first === null) return null;
    return byLine ? cursor.queue.takeLinesAfter(first) : [first];
  }

  async function wait<Item>(
    begin: () => Reading<Item | null>,
  ): Promise<IteratorResult<Item, undefined>> {
    try {
      const value = done ? null : await session.run(begin);
      if (value !== null) return { value, done: false };
    } catch (error) {
      if (!done) {
        done = true;
        throw error;
      }
    }
    done = true;
    if (closesAtEnd) await session.close();
    return { value: undefined, done: true };
  }

  async function leave<Value>(value: Value): Promise<IteratorReturnResult<Value>> {
    done = true;
    await session.close();
    return { value, done: true };
  }

  const batches: AsyncIterableIterator<string[]> = {
    [Symbol.asyncIterator]: () => batches,
    next: () => wait(readBatch),
    return: leave,
  };
  const iterator: TextIterator = {
    [Symbol.asyncIterator]: () => iterator,
    next() {
      const value = byLine && !done ? session.lineAtHand() : undefined;
      // With the keys in this order, V8 knows an iterator result and does not look for a `then`.
      return value === undefined ? wait(read) : Promise.resolve({ value, done: false });
    },
    return: leave,
    batches: () => batches,
    get info(): TextInfo | undefined {
      return cursor.info;
    },
  };
  return iterator;
}
