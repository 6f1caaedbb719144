import { AmbiguousError, type Candidate, TextError } from '@x/codec';
import { traitsOf } from '@x/encodings';
import type { GetCodec } from '../contract.ts';
import type { EncodingChange } from '../fit/probe.ts';
import { previewAt } from './preview.ts';

/** An encoding that the bytes may be in, and the chance of that. */
export type Guess = Omit<Candidate, 'preview'>;

/**
 * No encoding is likely enough for `bytes`, from `index` on. That is `offset` in the input.
 * `overruled` is the encoding of the text already released, if the best guess contradicts it.
 */
export function doubtError(
  getCodec: GetCodec,
  guesses: Guess[],
  bytes: Uint8Array,
  index: number,
  offset: number,
  overruled: string | undefined,
): AmbiguousError {
  let start = index;
  while (start > Math.max(0, index - 16) && bytes[start - 1] >= 0x20 && bytes[start - 1] < 0x80) {
    start--;
  }
  const candidates = withPreviews(getCodec, guesses, bytes.subarray(start));
  const readings = candidates.map(
    ({ encoding, confidence, preview }) =>
      `${encoding} (${Math.floor(100 * confidence)}%) reads ${quote(preview)}`,
  );
  const problem = overruled
    ? `The text before byte offset ${offset} was read as ${overruled}, which does not fit what follows`
    : `Cannot tell the encoding at byte offset ${offset}`;
  return new AmbiguousError(
    'weak-guess',
    `${problem}: ${readings.join(', ')}`,
    'Name the encoding, narrow it with candidates or language, or lower minConfidence',
    offset,
    candidates,
  );
}

/** The input changes its encoding, and `otherPart` starts there. */
export function changeError(
  getCodec: GetCodec,
  change: EncodingChange,
  otherPart: Uint8Array,
  guesses: Guess[] = [...new Set([change.to, change.from])].map((encoding, _, all) => ({
    encoding,
    confidence: 1 / all.length,
  })),
): AmbiguousError {
  return new AmbiguousError(
    'two-encodings',
    `Two encodings in one input: ${describeChange(change)}`,
    'Pass mixed: true to read each line in its own encoding',
    change.offset,
    withPreviews(getCodec, guesses, otherPart),
  );
}

/**
 * A change in words, with its place and its likely cause.
 * @internal
 */
export function describeChange({ offset, from, to }: EncodingChange): string {
  const [before, after] = [traitsOf(from), traitsOf(to)];
  const place = `at byte offset ${offset}`;
  if (from === to) {
    return `the line ends of ${from} are 8-bit ones ${place}, as after git's autocrlf or FTP in text mode`;
  }
  if (before.unitWidth === 1 && after.unitWidth > 1) {
    return `${after.form?.toUpperCase()} starts ${place}, after 8-bit text, as when PowerShell's >> appends to a file`;
  }
  const other = before.unitWidth > 1 && after.unitWidth === 1 ? '8-bit text' : to;
  return `${other} starts ${place}, after text that was read as ${from}`;
}

/** A change that a mixed read has not been able to follow is a line that cannot be told. */
export function asDoubt(error: TextError): TextError {
  if (!(error instanceof AmbiguousError) || error.reason !== 'two-encodings') return error;
  const { offset, candidates } = error;
  const problem = `Cannot tell whether the line at byte offset ${offset} is UTF-16`;
  return new AmbiguousError('weak-guess', problem, 'Split the input there', offset, candidates);
}

/** The input is not text from `offset` on. */
export function binaryError(offset: number): TextError {
  return new TextError(
    'ERR_BINARY',
    `The input is binary data, not text${offset > 0 ? `, from byte offset ${offset} on` : ''}`,
    'Unpack it first if it is compressed, or name an encoding to read it as text anyway',
  );
}

function withPreviews(getCodec: GetCodec, guesses: Guess[], bytes: Uint8Array): Candidate[] {
  return guesses.map(({ encoding, confidence }) => {
    const decoder = getCodec(encoding).createDecoder({ errors: 'replace' });
    const text = decoder.write(bytes.subarray(0, 48));
    return { encoding, confidence, preview: previewAt(text, Math.max(0, text.search(/[^\r\n]/))) };
  });
}

/** A wrong reading often holds C1 controls, which must not reach a terminal as they are. */
function quote(text: string): string {
  return JSON.stringify(text).replace(
    /[\x7f-\x9f]/g,
    (control) => `\\u00${control.charCodeAt(0).toString(16)}`,
  );
}
