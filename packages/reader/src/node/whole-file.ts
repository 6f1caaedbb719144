import type { StreamSink } from '@x/codec';
import type { WholeTextOptions } from '../core/options.ts';
import { createWholeTextSink, readWhole, type TextResult } from '../core/whole-text.ts';
import { allEncodings } from '../full/encodings.ts';
import { createInput } from '../sources/input.ts';
import { type PumpOptions, pumpInput } from '../sources/pump.ts';
import { type FileInput, type FilePath, fileSource } from './file-source.ts';
import { openSyncFile, pathNamer } from './sync-file.ts';

/** Reads a file in any encoding as text. */
export async function readTextFile(
  path: FileInput,
  options?: WholeTextOptions,
): Promise<TextResult> {
  const sink = createWholeTextSink(allEncodings, options);
  return readWhole(createInput(fileSource(path), options), sink);
}

/** The blocking twin of `readTextFile`. */
export function readTextFileSync(path: FilePath, options?: WholeTextOptions): TextResult {
  const withPath = pathNamer(path);
  const sink = createWholeTextSink(allEncodings, options);
  options?.signal?.throwIfAborted();
  const file = openSyncFile(path);
  try {
    sink.expect(file.size);
    for (let offset = 0, chunk = file.read(0); chunk.length > 0; chunk = file.read(offset)) {
      sink.write(chunk);
      offset += chunk.length;
    }
    sink.end();
    return sink.result();
  } catch (error) {
    throw withPath(error);
  } finally {
    file.close();
  }
}

/**
 * Writes all of a file to a sink, through reused buffers, and ends that. The errors of the sink
 * name the file. A FIFO or standard input that goes quiet flushes the sink.
 */
export async function pumpFile(
  path: FileInput,
  sink: StreamSink<Uint8Array>,
  options?: PumpOptions,
): Promise<void> {
  await pumpInput(createInput(fileSource(path), options), sink, options?.drain);
}
