import type { Transform } from 'node:stream';
import { takesSharedViews } from '@x/codec';
import { createSinkTransform } from '@x/codec/node';
import { createEncodeSink } from '../full.ts';
import type { WriteOptions } from '../options.ts';

/** Creates a Node stream from strings to bytes. The bytes before an error are read before the error. */
export function createEncoderTransform(options?: WriteOptions): Transform {
  return createSinkTransform(
    (emit) =>
      createEncodeSink(
        options,
        takesSharedViews((view) => emit(new Uint8Array(view))),
      ),
    options,
    { decodeStrings: false },
  );
}
