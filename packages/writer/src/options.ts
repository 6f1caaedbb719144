import { type Codec, choose, type Errors, errorsOf, isBomCodec } from '@x/codec';
import type { Label } from '@x/encodings';
import { traitsOf } from '@x/encodings/unicode';

/** The labels that an entry knows. It is handed in, so that `@x/writer/unicode` bundles no table. */
type GetCodec = (label: string) => Codec;

/** What every LF, CRLF and CR of the text becomes. */
export type Newline = 'keep' | 'lf' | 'crlf';

/** How to write text. The result of a read serves as these options. */
export interface WriteOptions {
  /** Default `'utf-8'`. */
  encoding?: Label | Codec | undefined;
  /** Whether to start with a byte order mark. Default: true for UTF-16, UTF-32 and `utf-8-sig`. */
  bom?: boolean | undefined;
  /** Default `'keep'`. */
  newline?: Newline | undefined;
  /** Default `'throw'`. */
  errors?: Errors | undefined;
  /**
   * Composes letters with their marks where the encoding has them whole, and writes the nearest plain
   * form of what it lacks, as `EUR` for `€`. What has none falls to `errors`. Default false.
   */
  transliterate?: boolean | undefined;
  signal?: AbortSignal | undefined;
}

/** Write options that are checked, with every default filled in. */
export interface ResolvedWriteOptions extends WriteOptions {
  /** A plain codec, which writes no mark of its own. */
  encoding: Codec;
  bom: boolean;
  newline: Newline;
  errors: Errors;
}

/** `resolveWriteOptions` among the labels of `getCodec`. */
export function resolveWith(getCodec: GetCodec, options: WriteOptions = {}): ResolvedWriteOptions {
  const errors = errorsOf(options);
  const newline = choose('newline', options.newline, ['keep', 'lf', 'crlf']);
  const codec = codecWith(getCodec, options.encoding);
  const encoding = isBomCodec(codec) ? codec.base : codec;
  const { bom = writesBomByDefault(codec), transliterate = false, signal } = options;
  checkBoolean('bom', bom);
  checkBoolean('transliterate', transliterate);
  if (bom && !traitsOf(encoding).form) {
    throw new RangeError(
      `${encoding.name} has no byte order mark. Write without one, or choose a Unicode encoding.`,
    );
  }
  signal?.throwIfAborted();
  return { encoding, bom, newline, errors, transliterate, signal };
}

function checkBoolean(name: string, value: unknown): void {
  if (typeof value !== 'boolean') {
    throw new TypeError(`${name} must be true or false, not ${typeof value}`);
  }
}

/** The codec that an `encoding` option names. */
export function codecWith(getCodec: GetCodec, encoding: string | Codec = 'utf-8'): Codec {
  if (typeof encoding === 'string') return getCodec(encoding);
  if (typeof encoding?.createEncoder === 'function') return encoding;
  throw new TypeError(`encoding must be a label or a Codec, not ${String(encoding)}`);
}

function writesBomByDefault(codec: Codec): boolean {
  return isBomCodec(codec) ? codec.bomPolicy !== 'keep' : traitsOf(codec).endianness !== undefined;
}
