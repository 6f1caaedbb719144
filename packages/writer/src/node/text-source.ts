import type { Readable } from 'node:stream';
import { checkText, MAX_RUN } from '@x/codec';

/** A text, whole or in chunks. */
export type TextSource = string | Iterable<string> | AsyncIterable<string>;

/**
 * Takes hold of a text before `use` waits for its file, and closes the source if `use` fails, even
 * where that has not come to read it or is stalled on it.
 */
export async function withText<Result>(
  text: TextSource,
  use: (text: TextSource) => Promise<Result>,
): Promise<Result> {
  if (isIterable(text)) return use(text);
  if (!(Symbol.asyncIterator in Object(text))) checkText(text);
  const iterator =
    'getReader' in text ? iterate(text as ReadableStream<string>) : text[Symbol.asyncIterator]();
  const stream = 'pipe' in text ? (text as Partial<Readable>) : undefined;
  // Node throws away the output of a child that exits before anyone listens, and an error that
  // nobody listens for ends the process. So the first read of a stream starts now.
  let first = stream && iterator.next();
  first?.catch(() => {});
  let waiting = first !== undefined;

  async function next(): Promise<IteratorResult<string>> {
    waiting = true;
    const step = await (first ?? iterator.next());
    first = undefined;
    waiting = false;
    return step;
  }

  try {
    return await use({ [Symbol.asyncIterator]: () => ({ next }) });
  } catch (error) {
    stream?.destroy?.();
    const closing = (async () => iterator.return?.())().catch(() => {});
    // A generator takes `return` only after its pending `next`, which may never come.
    if (!waiting) await closing;
    throw error;
  }
}

/** A Web stream's own iterator cannot cancel it while a read is waiting. */
function iterate(stream: ReadableStream<string>): AsyncIterator<string> {
  const reader = stream.getReader();
  return {
    next: () => reader.read() as Promise<IteratorResult<string>>,
    async return() {
      // Not awaited: cancelling one branch of a tee settles only when the other is done too.
      reader.cancel().catch(() => {});
      return { done: true, value: undefined };
    },
  };
}

/** The text in pieces so short that their bytes take little memory. */
export function* pieces(text: string | Iterable<string>): Generator<string> {
  if (!isIterable(text)) checkText(text);
  for (const chunk of typeof text === 'string' ? [text] : text) {
    checkText(chunk);
    for (let start = 0; start < chunk.length; start += MAX_RUN) {
      yield chunk.slice(start, start + MAX_RUN);
    }
  }
}

/** Bytes are iterable too, but they are no text. */
export function isIterable(text: unknown): text is Iterable<string> {
  return typeof text === 'string' || (Symbol.iterator in Object(text) && !ArrayBuffer.isView(text));
}
