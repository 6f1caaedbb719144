import { type BomPolicy, type Codec, type Errors, errorsOf, type WaitOptions } from '@x/codec';
import type { Detection, EncodingChange } from '@x/detect';
import type { Label } from '@x/encodings';

/** The options of every read. */
export interface ReadOptions extends WaitOptions {
  /** What to assume with no byte order mark. Default `'auto'`, which detects it. */
  encoding?: Label | Codec | undefined;
  /** Default `'use'`. */
  bomPolicy?: BomPolicy | undefined;
  /** Default `'throw'`. */
  errors?: Errors | undefined;
  /** The encodings that detection may choose from. */
  candidates?: readonly Label[] | undefined;
  /** The language to expect, such as `'pl'`, as a hint to detection. */
  language?: string | undefined;
  /** A weaker guess is `ERR_AMBIGUOUS`. Default 0.9. */
  minConfidence?: number | undefined;
  /** Whether to read each line in its own encoding. By default a second encoding is an error. */
  mixed?: boolean | undefined;
  /**
   * Is told where the input turns to another encoding, which is then no error: the read goes on in
   * the first, if that is a strong enough guess. With it,
   * lines are checked under a given `encoding` too.
   */
  onEncodingChange?: ((change: EncodingChange) => void) | undefined;
}

/** The options of a read that returns the whole text. */
export interface WholeTextOptions extends ReadOptions {
  /** A longer input is `ERR_TOO_LARGE`. Default 1 GiB. */
  maxBytes?: number | undefined;
}

/** The options of a read that returns lines. */
export interface LineOptions extends ReadOptions {
  /** Whether a line keeps its LF, CRLF or CR. Default false. */
  keepEnds?: boolean | undefined;
  /** A line of more UTF-16 units, not counting its end, is `ERR_LINE_TOO_LONG`. Default 2^26. */
  maxLineLength?: number | undefined;
  /** With `end`, selects the lines whose first byte lies in `[start, end)`. Default 0. */
  start?: number | undefined;
  /** Default `Infinity`. */
  end?: number | undefined;
}

/** What a read has found out. It serves as the options that write the text back the same way. */
export interface TextInfo {
  encoding: string;
  /** Whether a byte order mark was dropped. */
  bom: boolean;
  evidence: Detection['evidence'] | 'given';
  /** The chance that this encoding gives the right text. */
  confidence: number;
  /** How many damaged sequences have become U+FFFD. */
  replaced: number;
  /** With `mixed`: each encoding that was met, in order. With several, `encoding` is `utf-8`. */
  encodings?: string[];
}

/** Something with a live `info`. */
export interface WithInfo {
  /** What is known of the input so far. It is undefined until the first decision. */
  readonly info: TextInfo | undefined;
}

/** `options`, once it is known to be an object. */
export function checkOptions<Options extends ReadOptions>(options: Options | undefined): Options {
  errorsOf(options);
  return options ?? ({} as Options);
}

/** `value`, once it is known to be a whole number from `least` up, or `Infinity`. */
export function checkCount(name: string, value: number, least = 0): number {
  if (typeof value !== 'number')
    throw new TypeError(`${name} must be a number, not ${typeof value}`);
  if (value >= least && Math.floor(value) === value) return value;
  throw new RangeError(`${name} must be a whole number from ${least} up, not ${value}`);
}
