import { checkText, holdSource, MAX_RUN } from '@x/codec';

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
  const { next, close } = holdSource(text);
  try {
    return await use({ [Symbol.asyncIterator]: () => ({ next }) });
  } catch (error) {
    await close();
    throw error;
  }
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
