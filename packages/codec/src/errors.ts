import { isSurrogate } from './support/surrogates.ts';

/** The stable code of each kind of `TextError`. */
export type TextErrorCode =
  | 'ERR_MALFORMED'
  | 'ERR_TRUNCATED'
  | 'ERR_UNENCODABLE'
  | 'ERR_AMBIGUOUS'
  | 'ERR_UNKNOWN_ENCODING'
  | 'ERR_MISSING_BOM'
  | 'ERR_BINARY'
  | 'ERR_TOO_LARGE'
  | 'ERR_LINE_TOO_LONG'
  | 'ERR_NOT_SEEKABLE'
  | 'ERR_ENCODING_MISMATCH'
  | 'ERR_FILE_CHANGED';

const brand: unique symbol = /* @__PURE__ */ Symbol.for('@x/codec.TextError');

/** Every error that these packages raise about text, as opposed to a wrong argument or I/O. */
export class TextError extends Error {
  /** Names the class in a way that survives minifying. */
  protected static readonly kind: string = 'TextError';
  readonly code: TextErrorCode;
  /** The cause and the place: the first sentence of the message, without the file or a full stop. */
  readonly problem: string;
  /** The file, where there is one. */
  declare path?: string;

  /** `remedy` is the way out, as a sentence without its full stop. */
  constructor(code: TextErrorCode, problem: string, remedy: string) {
    super(`${problem}. ${remedy}.`);
    this.name = new.target.kind;
    this.code = code;
    this.problem = problem;
    Object.defineProperty(this, brand, { value: new.target.kind });
  }

  /** `instanceof` holds across copies of this package, such as its ESM and CommonJS builds. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: `this` is the subclass on the right of instanceof
    const self = this as typeof TextError;
    if (!Object.hasOwn(self, 'kind'))
      return Function.prototype[Symbol.hasInstance].call(self, value);
    const kind = (value as { [brand]?: string } | null | undefined)?.[brand];
    return kind === self.kind || (kind !== undefined && self === TextError);
  }
}

/** Bytes that are not valid in their encoding, or that end inside a character. */
export class DecodeError extends TextError {
  protected static override readonly kind: string = 'DecodeError';
  declare readonly code: 'ERR_MALFORMED' | 'ERR_TRUNCATED';
  readonly encoding: string;
  /** Bytes from the start of the input, a byte order mark included. */
  readonly offset: number;
  /** The damaged sequence. */
  readonly bytes: Uint8Array;

  constructor(code: DecodeError['code'], encoding: string, offset: number, bytes: Uint8Array) {
    const cut = code === 'ERR_TRUNCATED';
    const shown = Array.from(bytes, (byte) => hex(byte, 2)).join(' ');
    super(
      code,
      `${cut ? 'Input ends inside a character of' : 'Invalid'} ${encoding} at byte offset ${offset} (${shown})`,
      `${cut ? 'Get the whole input' : 'Name the right encoding'}, or pass errors: 'replace' to read damage as U+FFFD`,
    );
    this.encoding = encoding;
    this.offset = offset;
    this.bytes = new Uint8Array(bytes);
  }
}

/** A character that the encoding lacks, or a lone surrogate. */
export class EncodeError extends TextError {
  protected static override readonly kind: string = 'EncodeError';
  declare readonly code: 'ERR_UNENCODABLE';
  readonly encoding: string;
  /** UTF-16 units from the start of the text. */
  readonly index: number;
  readonly codePoint: number;

  constructor(encoding: string, index: number, codePoint: number, remedy?: string) {
    const lone = isSurrogate(codePoint);
    super(
      'ERR_UNENCODABLE',
      `Cannot write ${lone ? 'the lone surrogate ' : ''}U+${hex(codePoint, 4)} at index ${index} as ${encoding}`,
      remedy ??
        `${lone ? 'Mend the text' : 'Choose a Unicode encoding'}, or pass errors: 'replace' to write a substitute`,
    );
    this.encoding = encoding;
    this.index = index;
    this.codePoint = codePoint;
  }
}

/** One encoding that ambiguous bytes may be in. */
export interface Candidate {
  encoding: string;
  /** The chance that it gives the right text. */
  confidence: number;
  /** How it reads the place in doubt. */
  preview: string;
}

/** Bytes whose encoding cannot be told with enough confidence. */
export class AmbiguousError extends TextError {
  protected static override readonly kind: string = 'AmbiguousError';
  declare readonly code: 'ERR_AMBIGUOUS';
  /** Naming the encoding settles a weak guess. No one encoding reads an input that has two. */
  readonly reason: 'weak-guess' | 'two-encodings';
  /** Best first. */
  readonly candidates: Candidate[];
  /** Where the doubt starts, in bytes from the start of the input. */
  readonly offset: number;

  constructor(
    reason: AmbiguousError['reason'],
    problem: string,
    remedy: string,
    offset: number,
    candidates: Candidate[],
  ) {
    super('ERR_AMBIGUOUS', problem, remedy);
    this.reason = reason;
    this.offset = offset;
    this.candidates = candidates;
  }
}

/** Names the file in a `TextError` that has none yet. Any other error comes back unchanged. */
export function inFile(error: unknown, path: string): unknown {
  if (error instanceof TextError && error.path === undefined) {
    const { message, stack } = error;
    error.path = path;
    error.message = `${path}: ${message}`;
    error.stack = stack?.replace(message, () => error.message);
  }
  return error;
}

function hex(value: number, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, '0');
}
