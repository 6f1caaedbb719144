import { createSinkStream, takesSharedViews } from '@x/codec';
import { createEncodeSink } from './encode.ts';
import type { WriteOptions } from './options.ts';

/** Creates a Web stream from text to bytes. The bytes before an error are read before the error. */
export function createEncoderStream(options?: WriteOptions): TransformStream<string, Uint8Array> {
  return createSinkStream(
    (emit: (bytes: Uint8Array) => void) =>
      createEncodeSink(
        options,
        takesSharedViews((view) => emit(new Uint8Array(view))),
      ),
    options,
  );
}
