import { fstatSync, statSync } from 'node:fs';
import { isUrl } from '@x/codec/node';
import { type FileInput, pumpFile } from '@x/reader/node';
import {
  type FileOutput,
  type ReplaceOptions,
  type ReplaceResult,
  replaceFile,
  type WriteTarget,
} from '@x/writer/node';
import { createTranscodeSink, type TranscodeInfo, type TranscodeOptions } from '../sink.ts';

/** The options of `transcodeFile`. */
export interface TranscodeFileOptions extends TranscodeOptions, ReplaceOptions {
  /** Hears how far the input has been read. `size` is undefined where it is not a regular file. */
  onProgress?: ((bytesRead: number, size: number | undefined) => void) | undefined;
}

/**
 * Converts a file in constant memory, and says what the input was. `output` may be `input`. It is
 * replaced wholly or not at all, in the way of `replaceFile`.
 */
export async function transcodeFile(
  input: FileInput,
  output: WriteTarget,
  options: TranscodeFileOptions = {},
): Promise<TranscodeInfo & ReplaceResult> {
  let opened: FileOutput;
  // Made first, so that a wrong option is found before any file is touched.
  const sink = createTranscodeSink(options, (bytes) => opened.push(bytes));
  const { idleFlushMs, signal, onProgress } = options;
  if (!isPath(output) && isSameFile(input, output)) {
    throw new TypeError('An open file cannot be converted into itself. Give its path as output.');
  }

  function drain(bytesRead: number, size: number | undefined): Promise<void> {
    onProgress?.(bytesRead, size);
    return opened.drain();
  }

  function produce(file: FileOutput): Promise<void> {
    opened = file;
    return pumpFile(input, sink, { idleFlushMs, signal, drain });
  }

  const result = await replaceFile(output, produce, options);
  return { ...(sink.info as TranscodeInfo), ...result };
}

function isPath(file: WriteTarget): file is string | URL {
  return typeof file === 'string' || isUrl(file);
}

/** An open file is written directly, and would overwrite or outgrow what is still to be read. */
function isSameFile(input: FileInput, output: WriteTarget): boolean {
  const [one, other] = [input, output].map((file) =>
    isPath(file)
      ? statSync(file, { bigint: true, throwIfNoEntry: false })
      : fstatSync(typeof file === 'number' ? file : file?.fd, { bigint: true }),
  );
  return one?.isFile() === true && one.dev === other?.dev && one.ino === other.ino;
}
