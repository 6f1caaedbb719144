import {
  type Bytes,
  collectOutput,
  createSinkStream,
  createTextCollector,
  type Decoder,
  decodeInto,
  errorsOf,
} from '@x/codec';
import type { Encodings } from './encodings.ts';
import type { ReadOptions, WithInfo } from './options.ts';
import { type ReadSink, readSinkWith } from './sink.ts';

/** A decoder that finds the encoding itself. */
export interface AutoDecoder<Input = Uint8Array> extends Decoder<Input>, WithInfo {
  /** Releases held lines that are complete and well-formed Unicode, deciding on them early. */
  flush(): string;
}

/** A read sink that emits text. */
export function createTextSink(
  encodings: Encodings,
  options: ReadOptions | undefined,
  emit: (text: string) => void,
  declared?: string,
): ReadSink {
  const errors = errorsOf(options);
  return readSinkWith(
    encodings,
    options,
    (codec, offset) => decodeInto(codec, errors, offset, emit),
    declared,
  );
}

/** A text sink as a decoder. */
export function decoderWith(encodings: Encodings, options?: ReadOptions): AutoDecoder<Bytes> {
  const text = createTextCollector();
  return collectOutput(createTextSink(encodings, options, text.push), text.take);
}

/** A text sink as a Web stream. */
export function decoderStreamWith(
  encodings: Encodings,
  options?: ReadOptions,
): TransformStream<Bytes, string> & WithInfo {
  return createSinkStream(
    (emit: (text: string) => void) => createTextSink(encodings, options, emit),
    options,
  );
}
