import type { Codec } from './contract.ts';

/** The most bytes or units that a scheme is given at once. Larger strings cost far more a byte. */
export const MAX_RUN = 32768;

/** The first window after damage. It doubles from there, so dense damage costs linear time. */
export const MIN_RUN = 8;

/** What a scheme made of the good start of its input, and the position where it stopped. */
export interface Run<Output> {
  output: Output;
  stop: number;
}

/**
 * All that an encoding has to supply. A scheme converts what is good and stops at what is not;
 * chunks, offsets and the error policy are handled around it.
 */
export interface Scheme {
  readonly name: string;
  /** Decodes `bytes` from `start` up to `end`, damage or an unfinished character. */
  decodeRun(bytes: Uint8Array, start: number, end: number): Run<string>;
  /**
   * How many bytes at `stop` make one U+FFFD, or 0 if those up to `end` are the start of a character.
   * No character is longer than 8 bytes. It is asked once a damage, so it may move a shift state on.
   */
  damageLength(bytes: Uint8Array, stop: number, end: number): number;
  /** How many of the unfinished bytes at the end of the input make one U+FFFD; by default, all. */
  truncatedLength?(bytes: Uint8Array): number;
  /**
   * Encodes `text` from `start` up to `end` or a character that it cannot write. The output may be a
   * view of memory that the next call of any scheme overwrites.
   */
  encodeRun(text: string, start: number, end: number): Run<Uint8Array>;
  /** A shortcut for a whole input. It declines, with undefined, at least whatever has damage. */
  decodeWhole?(bytes: Uint8Array): string | undefined;
  /** The same for encoding. The bytes are the caller's own. */
  encodeWhole?(text: string): Uint8Array | undefined;
  /** For an encoding with shift states: a scheme for one input, in the initial state. */
  fork?(): Scheme;
  /** For an encoding with shift states: the bytes that end an encoded text. */
  finish?(): Uint8Array;
}

/** A codec that shows its scheme, through which transcoding can skip the string. */
export interface SchemeCodec<Input = Uint8Array> extends Codec<Input> {
  readonly scheme: Scheme;
}

/** The scheme to use for one input: its own, if the encoding has shift states. */
export function schemeFor({ scheme }: Pick<SchemeCodec, 'scheme'>): Scheme {
  return scheme.fork?.() ?? scheme;
}
