import type { Transform } from 'node:stream';
import { createSinkTransform } from '@x/codec/node';
import { createTextSink } from '../core/decoder.ts';
import type { ReadOptions, WithInfo } from '../core/options.ts';
import { allEncodings } from '../full/encodings.ts';

/** Creates a Node stream from bytes to strings. The text before an error is read before the error. */
export function createDecoderTransform(options?: ReadOptions): Transform & WithInfo {
  return createSinkTransform(
    (emit) => createTextSink(allEncodings, options, emit),
    options,
  ).setEncoding('utf8');
}
