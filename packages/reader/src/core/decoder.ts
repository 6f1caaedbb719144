import {
  collectOutput,
  createSinkStream,
  createTextCollector,
  type Decoder,
  decodeInto,
  errorsOf,
} from '@x/codec';
import type { ReadOptions, WithInfo } from './options.ts';
import { createReadSink, type ReadSink } from './sink.ts';

/** A decoder that finds the encoding itself. */
export interface AutoDecoder extends Decoder, WithInfo {
  /** Releases held lines that are complete and well-formed Unicode, deciding on them early. */
  flush(): string;
}

/** A read sink that emits text. */
export function createTextSink(
  options: ReadOptions | undefined,
  emit: (text: string) => void,
  declared?: string,
): ReadSink {
  const errors = errorsOf(options);
  return createReadSink(
    options,
    (codec, offset) => decodeInto(codec, errors, offset, emit),
    declared,
  );
}

/**
 * Creates a decoder for one input in any encoding. With a byte order mark or an encoding given, it
 * holds back at most one character; otherwise up to 64 KiB, whenever it has to decide.
 */
export function createDecoder(options?: ReadOptions): AutoDecoder {
  const text = createTextCollector();
  return collectOutput(createTextSink(options, text.push), text.take);
}

/** Creates a Web stream from bytes to text. The text before an error is read before the error. */
export function createDecoderStream(
  options?: ReadOptions,
): TransformStream<Uint8Array, string> & WithInfo {
  return createSinkStream((emit: (text: string) => void) => createTextSink(options, emit), options);
}
