import { driveSync } from '@x/codec';
import type { LineOptions, WithInfo } from '../core/options.ts';
import { allEncodings } from '../full/encodings.ts';
import { Cursor } from '../lines/cursor.ts';
import { iterate, type TextIterator } from '../lines/iterate.ts';
import { Session } from '../lines/session.ts';
import { openReader, type TextReader } from '../lines/text-reader.ts';
import { createInput } from '../sources/input.ts';
import { type FileInput, type FilePath, fileSource } from './file-source.ts';
import { openSyncFile, pathNamer } from './sync-file.ts';

/**
 * The lines of a file in any encoding, pulled on demand. The file is opened for the first line, and
 * closed by the end, an error, an abort or leaving the loop.
 */
export function readFileLines(path: FileInput, options?: LineOptions): TextIterator {
  const cursor = new Cursor(allEncodings, options);
  const input = createInput(fileSource(path), options);
  return iterate(new Session(cursor, input, options?.signal), { byLine: true, closesAtEnd: true });
}

/** The blocking twin of `readFileLines`. */
export function readFileLinesSync(
  path: FilePath,
  options?: LineOptions,
): IterableIterator<string> & WithInfo {
  const withPath = pathNamer(path);
  const cursor = new Cursor(allEncodings, options);
  const signal = options?.signal;

  function* lines(): Generator<string> {
    signal?.throwIfAborted();
    const file = openSyncFile(path);
    try {
      driveSync(cursor.start(file.seekable), file.read);
      for (;;) {
        const line = cursor.queue.takeLine() ?? driveSync(cursor.readLine(), file.read);
        if (line === null) return;
        yield line;
        signal?.throwIfAborted();
      }
    } catch (error) {
      throw withPath(error);
    } finally {
      file.close();
    }
  }

  return Object.defineProperty(lines(), 'info', { get: () => cursor.info }) as Generator<string> &
    WithInfo;
}

/** Opens a file, and reads as far as the first decision on its encoding. */
export async function openTextFile(path: FileInput, options?: LineOptions): Promise<TextReader> {
  return openReader(allEncodings, createInput(fileSource(path), options), options);
}
