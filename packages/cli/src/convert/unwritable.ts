import { EncodeError } from '@x/codec';
import { traitsOf } from '@x/encodings';
import type { TranscodeOptions } from '@x/transcode';
import { encode } from '@x/writer';
import type { ReadSettings } from '../arguments/settings.ts';
import type { Input } from '../files/input.ts';
import { glyphOf } from '../output/glyphs.ts';
import { hex } from '../output/printable.ts';
import { findInFile, followPipe, type Place } from './place.ts';

/** Tells of a character that cannot be written, with its line and column. */
export interface Unwritable {
  /** Sees each chunk before it is converted. */
  onChunk(chunk: Uint8Array): void;
  /** Throws an `EncodeError` in the user's terms, and any other error as it is. */
  rethrow(error: unknown): Promise<never>;
}

/**
 * Converting builds no text in which lines could be counted. So a file is read again after a failure,
 * and only a pipe, which cannot be, is followed as it goes.
 */
export function watchUnwritable(input: Input, settings: ReadSettings, to: string): Unwritable {
  const canFail = mayBeUnwritable(settings, to);
  const isPipe = input.path === '-' || !input.file;
  const follower = canFail && isPipe ? followPipe(settings) : undefined;

  return {
    onChunk: (chunk) => follower?.write(chunk),
    async rethrow(error) {
      if (!(error instanceof EncodeError) || !canFail) throw error;
      const { index } = error;
      const place = follower ? follower.find(index) : await findInFile(input.path, settings, index);
      throw unwritableAt(place, error, to);
    },
  };
}

/** Whether any character can make a conversion fail. If not, no place needs to be followed. */
export function mayBeUnwritable({ errors }: Pick<TranscodeOptions, 'errors'>, to: string): boolean {
  return errors !== 'replace' && to !== 'keep' && !traitsOf(to).form;
}

/** An `EncodeError` in the user's terms. */
export function unwritableAt(place: Place, { index, codePoint }: EncodeError, to: string): Error {
  const where = place ? `line ${place.line}, column ${place.column}` : `index ${index}`;
  const character = String.fromCodePoint(codePoint);
  return new Error(
    `Cannot write U+${hex(codePoint, 4)} (${glyphOf(character)}) at ${where} as ${to}. ${waysOut(character, to)}.`,
  );
}

function waysOut(character: string, to: string): string {
  const others = 'a Unicode encoding with --to, or pass --errors replace to write a question mark';
  try {
    encode(character, { encoding: to, transliterate: true });
    return `Pass --transliterate to write its nearest form, choose ${others}`;
  } catch {
    return `Choose ${others}`;
  }
}
