import type { OwnBytes } from '@x/bom';

/** What to do with damaged bytes and with characters that an encoding lacks. */
export type Errors = 'throw' | 'replace';

/**
 * What a leading byte order mark means. With `use` it chooses the encoding and is dropped;
 * `require` also refuses input without one; with `keep` it is a character like any other.
 */
export type BomPolicy = 'use' | 'require' | 'keep';

/** The options of every method of a codec. */
export interface CodecOptions {
  /** Default `'throw'`. */
  errors?: Errors | undefined;
}

/**
 * One encoding, in both directions. Decoding is always from bytes to text. Those of these packages
 * take any `Bytes` as `Input`; a caller's own is only ever given a `Uint8Array`.
 */
export interface Codec<Input = Uint8Array> {
  /** The canonical name, such as `'utf-16le'` or `'windows-1252'`. */
  readonly name: string;
  decode(bytes: Input, options?: CodecOptions): string;
  encode(text: string, options?: CodecOptions): OwnBytes;
  createDecoder(options?: CodecOptions): Decoder<Input>;
  createEncoder(options?: CodecOptions): Encoder;
}

/**
 * Decodes bytes that come in chunks; where they are cut changes nothing. On damage, `write` returns
 * the good text before it and every later call throws.
 */
export interface Decoder<Input = Uint8Array> {
  /** The caller may reuse `chunk` afterwards. The text never ends in half a surrogate pair. */
  write(chunk: Input): string;
  end(): string;
  /** How many damaged sequences have become U+FFFD. */
  readonly replaced: number;
}

/** Encodes text that comes in chunks, which may be cut inside a surrogate pair. */
export interface Encoder {
  /** The bytes are the caller's own. */
  write(text: string): OwnBytes;
  end(): OwnBytes;
  /** How many characters have become U+FFFD or `?`. */
  readonly replaced: number;
}
