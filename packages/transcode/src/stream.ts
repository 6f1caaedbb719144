import { type Bytes, createByteCollector, createSinkStream, type OwnBytes } from '@x/codec';
import { createTranscodeSink, type TranscodeOptions, type TranscodeSink } from './sink.ts';

/** Creates a Web stream from bytes to bytes. The output before an error is read before the error. */
export function createTranscoderStream(
  options?: TranscodeOptions,
): TransformStream<Bytes, OwnBytes> & Pick<TranscodeSink, 'info'> {
  return createSinkStream(
    (emit: (bytes: Uint8Array) => void) => createOwningSink(options, emit),
    options,
  );
}

/** A transcode sink that emits at most once a call, and bytes that are the receiver's to keep. */
export function createOwningSink(
  options: TranscodeOptions | undefined,
  emit: (bytes: Uint8Array) => void,
): TranscodeSink {
  const output = createByteCollector();
  const sink = createTranscodeSink(options, output.push);
  function deliver(step: () => void): void {
    try {
      step();
    } finally {
      const bytes = output.take();
      if (bytes.length > 0) emit(bytes);
    }
  }
  return {
    write: (chunk) => deliver(() => sink.write(chunk)),
    flush: () => deliver(sink.flush),
    end: () => deliver(sink.end),
    get replaced() {
      return sink.replaced;
    },
    get transliterated() {
      return sink.transliterated;
    },
    get info() {
      return sink.info;
    },
  };
}
