import type { Codec } from '@x/codec';
import type { Label } from '@x/encodings';

/** `getCodec` of @x/encodings. It is passed in, so that detecting loads no codec. */
export type GetCodec = (encoding: string) => Codec;

/** What an answer rests on, strongest first. */
export type Evidence = 'bom' | 'declaration' | 'structure' | 'statistics';

/** One answer to the question of which encoding some bytes are in. */
export interface Detection {
  /** A name that `getCodec` takes, or null for binary data. */
  encoding: string | null;
  /** Whether the bytes start with a byte order mark. */
  bom: boolean;
  evidence: Evidence;
  /** The chance that this encoding gives the right text. */
  confidence: number;
}

/** What the caller knows about the bytes. */
export interface DetectOptions {
  /** Labels of the only encodings to consider. A byte order mark still has the last word. */
  candidates?: readonly Label[];
  /** The likely language, as a BCP 47 or POSIX tag such as `'pl'`, `'zh-TW'` or `'ru_RU.UTF-8'`. */
  language?: string;
  /** The bytes are a sample that may end inside a character. */
  partial?: boolean;
}

/** The options of `weigh`. */
export interface WeighOptions extends DetectOptions {
  /** A charset from outside the bytes, such as an HTTP header's. An unknown one is ignored. */
  declared?: string;
}

/** One text that the bytes may stand for. */
export interface Reading extends Detection {
  /** Every encoding under consideration that gives this same text, `encoding` first. */
  alike: string[];
}

/** All that can be said about the encoding of some bytes. */
export interface Verdict {
  /** Best first, and never empty. */
  readings: Reading[];
  /** The offset at which 8-bit lines turn into UTF-16. The readings are then those two encodings. */
  utf16From?: number;
}
