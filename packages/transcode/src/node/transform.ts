import type { Transform } from 'node:stream';
import { createSinkTransform } from '@x/codec/node';
import type { TranscodeOptions, TranscodeSink } from '../sink.ts';
import { createOwningSink } from '../stream.ts';

/** Creates a Node stream from bytes to bytes. The output before an error is read before the error. */
export function createTranscoderTransform(
  options?: TranscodeOptions,
): Transform & Pick<TranscodeSink, 'info'> {
  return createSinkTransform((emit) => createOwningSink(options, emit), options);
}
