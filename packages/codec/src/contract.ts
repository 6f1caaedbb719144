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

/** One encoding, in both directions. Decoding is always from bytes to text. */
export interface Codec {
  /** The canonical name, such as `'utf-16le'` or `'windows-1252'`. */
  readonly name: string;
  decode(bytes: Uint8Array, options?: CodecOptions): string;
  encode(text: string, options?: CodecOptions): Uint8Array;
  createDecoder(options?: CodecOptions): Decoder;
  createEncoder(options?: CodecOptions): Encoder;
}

/**
 * Decodes bytes that come in chunks; where they are cut changes nothing. On damage, `write` returns
 * the good text before it and every later call throws.
 */
export interface Decoder {
  /** The caller may reuse `chunk` afterwards. The text never ends in half a surrogate pair. */
  write(chunk: Uint8Array): string;
  end(): string;
  /** How many damaged sequences have become U+FFFD. */
  readonly replaced: number;
}

/** Encodes text that comes in chunks, which may be cut inside a surrogate pair. */
export interface Encoder {
  /** The bytes are the caller's own. */
  write(text: string): Uint8Array;
  end(): Uint8Array;
  /** How many characters have become U+FFFD or `?`. */
  readonly replaced: number;
}
