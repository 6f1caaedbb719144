import { EncodeError } from '@x/codec';
import type { ResolvedWriteOptions } from '../options.ts';
import { plainFormOf } from './plain-form.ts';
import { repertoireOf } from './repertoire.ts';

/**
 * An `EncodeError` as the writer tells it: `skipped` units further on, and with `transliterate` as a
 * way out where that would write the character. Any other error comes back unchanged.
 * @internal
 */
export function restate(error: unknown, options: ResolvedWriteOptions, skipped = 0): unknown {
  if (!(error instanceof EncodeError)) return error;
  const { encoding, index, codePoint } = error;
  const form = plainFormOf(String.fromCodePoint(codePoint), repertoireOf(options.encoding));
  const remedy =
    form === null || options.transliterate
      ? undefined
      : "Choose a Unicode encoding, or pass transliterate: true to write its nearest form, or errors: 'replace' to write a substitute";
  return new EncodeError(encoding, index + skipped, codePoint, remedy);
}
