import type { ByteSink, Bytes, Codec } from '@x/codec';
import { type AutoDecoder, decoderStreamWith, decoderWith } from '../core/decoder.ts';
import type { LineOptions, ReadOptions, WholeTextOptions, WithInfo } from '../core/options.ts';
import { type ReadSink, readSinkWith } from '../core/sink.ts';
import { decodeWith, readTextWith, type TextResult } from '../core/whole-text.ts';
import type { TextIterator } from '../lines/iterate.ts';
import { readLinesWith } from '../lines/read-lines.ts';
import { openTextWith, type TextReader } from '../lines/text-reader.ts';
import type { Source } from '../sources/source.ts';
import { allEncodings } from './encodings.ts';

/** Reads bytes in any encoding as text. */
export function decode(bytes: Bytes, options?: WholeTextOptions): TextResult {
  return decodeWith(allEncodings, bytes, options);
}

/** Reads all of a source as text. */
export function readText(source: Source, options?: WholeTextOptions): Promise<TextResult> {
  return readTextWith(allEncodings, source, options);
}

/**
 * The lines of a source, pulled on demand. They end at LF, CRLF or CR. Every line before an error
 * comes out first. The end, an error, an abort or leaving the loop cancels the source.
 */
export function readLines(source: Source, options?: LineOptions): TextIterator {
  return readLinesWith(allEncodings, source, options);
}

/** Opens a source, and reads as far as the first decision on its encoding. */
export function openText(source: Source, options?: LineOptions): Promise<TextReader> {
  return openTextWith(allEncodings, source, options);
}

/**
 * Creates a decoder for one input in any encoding. With a byte order mark or an encoding given, it
 * holds back at most one character; otherwise up to 64 KiB, whenever it has to decide.
 */
export function createDecoder(options?: ReadOptions): AutoDecoder<Bytes> {
  return decoderWith(allEncodings, options);
}

/** Creates a Web stream from bytes to text. The text before an error is read before the error. */
export function createDecoderStream(
  options?: ReadOptions,
): TransformStream<Bytes, string> & WithInfo {
  return decoderStreamWith(allEncodings, options);
}

/**
 * Applies the BOM policy and finds the encoding. It calls `open` with the plain codec that reads
 * the input from `offset` on. If a late decision changes the codec, it ends that sink and calls
 * `open` again. `declared` is a charset from outside the bytes, such as an HTTP header's.
 */
export function createReadSink(
  options: ReadOptions | undefined,
  open: (codec: Codec, offset: number) => ByteSink,
  declared?: string,
): ReadSink {
  return readSinkWith(allEncodings, options, open, declared);
}
