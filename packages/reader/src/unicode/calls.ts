import { decoderStreamWith, decoderWith } from '../core/decoder.ts';
import { readSinkWith } from '../core/sink.ts';
import { decodeWith, readTextWith } from '../core/whole-text.ts';
import type * as full from '../full/calls.ts';
import { readLinesWith } from '../lines/read-lines.ts';
import { openTextWith } from '../lines/text-reader.ts';
import { unicodeEncodings } from './encodings.ts';

/** Reads bytes as text, if they are Unicode or `encoding` is a `Codec`. */
export const decode: typeof full.decode = (...given) => decodeWith(unicodeEncodings, ...given);

/** Reads all of a source as text, as this `decode` does. */
export const readText: typeof full.readText = (...given) =>
  readTextWith(unicodeEncodings, ...given);

/** The lines of a source, pulled on demand and read as this `decode` does. */
export const readLines: typeof full.readLines = (...given) =>
  readLinesWith(unicodeEncodings, ...given);

/** Opens a source, to be read as this `decode` does. */
export const openText: typeof full.openText = (...given) =>
  openTextWith(unicodeEncodings, ...given);

/** Creates a decoder that holds back at most 4 KiB, and reads as this `decode` does. */
export const createDecoder: typeof full.createDecoder = (...given) =>
  decoderWith(unicodeEncodings, ...given);

/** Creates a Web stream from bytes to text, which reads as this `decode` does. */
export const createDecoderStream: typeof full.createDecoderStream = (...given) =>
  decoderStreamWith(unicodeEncodings, ...given);

/** Creates the sink behind the calls of this entry. */
export const createReadSink: typeof full.createReadSink = (...given) =>
  readSinkWith(unicodeEncodings, ...given);
