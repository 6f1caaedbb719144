import { takesSharedViews } from '@x/codec';
import { isUrl } from '@x/codec/node';
import { type FileInput, pumpFile } from '@x/reader/node';
import {
  type FileOutput,
  identityAt,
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
 * replaced wholly or not at all, in the way of `replaceFile`; an input that another program changes
 * meanwhile is not replaced, and the error is `ERR_FILE_CHANGED`.
 */
export async function transcodeFile(
  input: FileInput,
  output: WriteTarget,
  options: TranscodeFileOptions = {},
): Promise<TranscodeInfo & ReplaceResult> {
  let opened: FileOutput;
  // Made first, so that a wrong option is found before any file is touched.
  const sink = createTranscodeSink(
    options,
    takesSharedViews((bytes) => opened.push(bytes)),
  );
  const { idleFlushMs, signal, onProgress } = options;
  const identity = identityAt(input);
  const inPlace = identity !== undefined && identity === identityAt(output);
  // An open file is written directly, and would overwrite or outgrow what is still to be read.
  if (inPlace && !isPath(output)) {
    throw new TypeError('An open file cannot be converted into itself. Give its path as output.');
  }

  // A path is its own output even if an editor is just now putting another file there.
  const failIfChanged = inPlace || input === output || options.failIfChanged;

  function drain(bytesRead: number, size: number | undefined): Promise<void> {
    onProgress?.(bytesRead, size);
    return opened.drain();
  }

  function produce(file: FileOutput): Promise<void> {
    opened = file;
    return pumpFile(input, sink, { idleFlushMs, signal, drain });
  }

  const result = await replaceFile(output, produce, { ...options, failIfChanged });
  return { ...(sink.info as TranscodeInfo), ...result };
}

function isPath(file: WriteTarget): file is string | URL {
  return typeof file === 'string' || isUrl(file);
}
