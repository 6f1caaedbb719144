import type { Encodings } from '../core/encodings.ts';
import { checkCount, type LineOptions, type TextInfo } from '../core/options.ts';
import { createInput, type Input } from '../sources/input.ts';
import { type ByteSource, declaredBy, openSource, type Source } from '../sources/source.ts';
import { Cursor } from './cursor.ts';
import { iterate, type TextIterator } from './iterate.ts';
import { Session } from './session.ts';

/** `AsyncDisposable`, in a program whose TypeScript and `lib` have it. */
type Disposes = SymbolConstructor extends { asyncDispose: infer Key extends symbol }
  ? Record<Key, () => PromiseLike<void>>
  : object;

/**
 * An open text. Iterating over it gives pieces of the text. Calls run in the order they were made.
 * An error in reading, an abort or leaving a loop early closes it; reaching the end does not.
 */
export interface TextReader extends AsyncIterable<string>, Disposes {
  readonly info: TextInfo;
  /**
   * The next `maxUnits` UTF-16 units, or null at the end. There are fewer before the end or an
   * error, or if a live source has no more yet. It never cuts a surrogate pair: it stops before
   * one, or gives it whole if `maxUnits` is 1. Without `maxUnits` it gives the next piece.
   */
  read(maxUnits?: number): Promise<string | null>;
  /** The next line, or null at the end. */
  readLine(): Promise<string | null>;
  lines(): TextIterator;
  /** The byte offset in the file of the first character not yet returned. */
  tell(): number;
  /** Goes to an offset that `tell` gave, on this reader or another. 0 lands after the BOM. */
  seek(offset: number): Promise<void>;
  close(): Promise<void>;
}

/** Puts a `TextReader` on a source. */
export async function openTextWith(
  encodings: Encodings,
  source: Source,
  options?: LineOptions,
): Promise<TextReader> {
  const declared = declaredBy(source);
  return openReader(encodings, createInput(openSource(source), options), options, declared);
}

/** Puts a `TextReader` on an input. It closes the input if that fails. */
export async function openReader(
  encodings: Encodings,
  input: Input,
  options: LineOptions | undefined,
  declared?: string,
): Promise<TextReader> {
  try {
    const source = await input.open();
    const cursor = new Cursor(encodings, options, {
      declared,
      tracksPositions: source.kind === 'seekable',
    });
    const session = new Session(cursor, input, options?.signal);
    await session.run(function* () {});
    return createReader(session, input, source);
  } catch (error) {
    await input.close();
    throw error;
  }
}

function createReader(session: Session, input: Input, { kind, size }: ByteSource): TextReader {
  const { cursor } = session;

  /** A position that cannot be had leaves the reader open. */
  function naming<Result>(ask: () => Result): Result {
    try {
      return ask();
    } catch (error) {
      throw input.withPath(error);
    }
  }

  const close = (): Promise<void> => session.close();

  return {
    get info() {
      return cursor.info as TextInfo;
    },
    async read(maxUnits) {
      if (maxUnits === undefined) return session.run(() => cursor.read());
      if (checkCount('maxUnits', maxUnits) === 0) return '';
      return session.run(() => cursor.read(kind === 'live' ? 1 : maxUnits, maxUnits));
    },
    readLine() {
      const line = session.lineAtHand();
      return line === undefined ? session.run(() => cursor.readLine()) : Promise.resolve(line);
    },
    lines: () => iterate(session, { byLine: true, closesAtEnd: false }),
    [Symbol.asyncIterator]: () => iterate(session, { byLine: false, closesAtEnd: false }),
    tell: () => naming(() => cursor.tell()),
    async seek(offset) {
      naming(() => cursor.checkSeek(offset, size));
      await session.run(() => cursor.seek(offset));
    },
    close,
    // Where the symbol is missing, compilers fall back to this registered one.
    [(Symbol.asyncDispose ?? Symbol.for('Symbol.asyncDispose')) as typeof Symbol.asyncDispose]:
      close,
  } as TextReader;
}
