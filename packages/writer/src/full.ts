// The calls of the main entry, which knows every label.
import type { Codec, Encoder, EncodeSink, OwnBytes } from '@x/codec';
import { getCodec } from '@x/encodings';
import { encoderWith, encodeSinkWith, encodeWith, type WithTransliterated } from './encode.ts';
import { codecWith, type ResolvedWriteOptions, resolveWith, type WriteOptions } from './options.ts';
import { encoderStreamWith } from './stream.ts';

/** The bytes of a whole text. */
export function encode(text: string, options?: WriteOptions): OwnBytes {
  return encodeWith(resolveWriteOptions(options), text);
}

/** An encoder for text in chunks, which may be cut anywhere: in a surrogate pair, a CRLF or before a mark. */
export function createEncoder(options?: WriteOptions): Encoder & WithTransliterated {
  return encoderWith(resolveWriteOptions(options));
}

/** Creates a Web stream from text to bytes. The bytes before an error are read before the error. */
export function createEncoderStream(options?: WriteOptions): TransformStream<string, OwnBytes> {
  return encoderStreamWith(resolveWriteOptions(options));
}

/**
 * The same as `createEncoder`, in reused memory: `emit` gets views that it must copy or use up before
 * it returns. `flush` writes the last character, which `transliterate` holds back in case a mark follows.
 */
export function createEncodeSink(
  options: WriteOptions | undefined,
  emit: (bytes: Uint8Array) => void,
): EncodeSink & WithTransliterated & { flush(): void } {
  return encodeSinkWith(resolveWriteOptions(options), emit);
}

/** Checks write options and fills in their defaults. It throws if the signal is already aborted. */
export function resolveWriteOptions(options?: WriteOptions): ResolvedWriteOptions {
  return resolveWith(getCodec, options);
}

/** The codec that an `encoding` option names. */
export function codecOf(encoding?: string | Codec): Codec {
  return codecWith(getCodec, encoding);
}
