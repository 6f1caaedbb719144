import type { Errors } from '../contract.ts';
import type { DecodeError } from '../errors.ts';
import { type SchemeCodec, schemeFor } from '../scheme.ts';
import type { ByteSink } from '../sink.ts';
import { createScanner } from './scanner.ts';

/** Is told of every byte of an input once, in order. `bytes` are valid only during the call. @internal */
export interface SpanListener {
  /** A run of good characters. `text` is empty where the bytes are only a shift sequence. */
  text(text: string, bytes: Uint8Array, offset: number): void;
  /** A damaged sequence, which reads as one U+FFFD. With `errors: 'throw'` it is thrown instead. */
  damage(code: DecodeError['code'], bytes: Uint8Array, offset: number): void;
}

/**
 * Decodes, and tells which bytes gave which text. `offset` is the place of the first byte in the
 * whole input. A run ends where a chunk does, so a byte at a time gives a character at a time.
 * @internal
 */
export function decodeSpans(
  codec: SchemeCodec,
  errors: Errors,
  offset: number,
  listener: SpanListener,
): ByteSink {
  const scheme = schemeFor(codec);
  return createScanner(scheme, errors, offset, {
    take(bytes, start, end) {
      const { output, stop } = scheme.decodeRun(bytes, start, end);
      if (stop > start) listener.text(output, bytes.subarray(start, stop), offset);
      offset += stop - start;
      return stop;
    },
    replace(length, code, bytes, start) {
      listener.damage(code, bytes.subarray(start, start + length), offset);
      offset += length;
    },
  });
}
