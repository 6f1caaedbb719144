import { Cursor } from '../cursor.ts';
import { createInput } from '../input.ts';
import type { LineOptions, WithInfo } from '../options.ts';
import { runSync } from '../reading.ts';
import { iterate, Session, type TextIterator } from '../session.ts';
import { openReader, type TextReader } from '../text-reader.ts';
import { type FileInput, type FilePath, fileSource } from './file-source.ts';
import { blameFor, openSyncFile } from './sync-file.ts';

/**
 * The lines of a file in any encoding, pulled on demand. The file is opened for the first line, and
 * closed by the end, an error, an abort or leaving the loop.
 */
export function readFileLines(path: FileInput, options?: LineOptions): TextIterator {
  const cursor = new Cursor(options);
  const input = createInput(fileSource(path), options);
  return iterate(new Session(cursor, input, options?.signal), { byLine: true, closesAtEnd: true });
}

/** The blocking twin of `readFileLines`. */
export function readFileLinesSync(
  path: FilePath,
  options?: LineOptions,
): IterableIterator<string> & WithInfo {
  const blame = blameFor(path);
  const cursor = new Cursor(options);
  const signal = options?.signal;

  function* lines(): Generator<string> {
    signal?.throwIfAborted();
    const file = openSyncFile(path);
    try {
      runSync(cursor.start(file.seekable), file.read);
      for (;;) {
        const line = cursor.queue.takeLine() ?? runSync(cursor.readLine(), file.read);
        if (line === null) return;
        yield line;
        signal?.throwIfAborted();
      }
    } catch (error) {
      throw blame(error);
    } finally {
      file.close();
    }
  }

  return Object.defineProperty(lines(), 'info', { get: () => cursor.info }) as Generator<string> &
    WithInfo;
}

/** Opens a file, and reads as far as the first decision on its encoding. */
export async function openTextFile(path: FileInput, options?: LineOptions): Promise<TextReader> {
  return openReader(createInput(fileSource(path), options), options);
}
