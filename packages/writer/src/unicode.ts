// The calls of the main entry, with the labels of the Unicode forms only. They take any `Codec`.
import { getUnicodeCodec } from '@x/encodings/unicode';
import { encoderWith, encodeSinkWith, encodeWith } from './encode.ts';
import type * as full from './full.ts';
import { type ResolvedWriteOptions, resolveWith, type WriteOptions } from './options.ts';
import { encoderStreamWith } from './stream.ts';

export type { WithTransliterated } from './encode.ts';
export type { Newline, WriteOptions } from './options.ts';

function resolve(options: WriteOptions | undefined): ResolvedWriteOptions {
  return resolveWith((label) => getUnicodeCodec(label, '@x/writer'), options);
}

/** The bytes of a whole text, in a Unicode form or in the `Codec` that is given. */
export const encode: typeof full.encode = (text, options) => encodeWith(resolve(options), text);

/** An encoder for text in chunks, which writes as this `encode` does. */
export const createEncoder: typeof full.createEncoder = (options) => encoderWith(resolve(options));

/** Creates a Web stream from text to bytes, which writes as this `encode` does. */
export const createEncoderStream: typeof full.createEncoderStream = (options) =>
  encoderStreamWith(resolve(options));

/** The same as `createEncoder`, in reused memory: `emit` must copy or use up what it gets. */
export const createEncodeSink: typeof full.createEncodeSink = (options, emit) =>
  encodeSinkWith(resolve(options), emit);
