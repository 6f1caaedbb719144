import { createReadStream } from 'node:fs';
import { decodeInto, EncodeError, TextError } from '@x/codec';
import { createLineCounter } from '@x/diagnose';
import { traitsOf } from '@x/encodings';
import { createReadSink } from '@x/reader';
import { encode } from '@x/writer';
import type { ReadSettings } from '../arguments/settings.ts';
import type { Input } from '../files/input.ts';
import { glyphOf } from '../output/glyphs.ts';
import { hex } from '../output/printable.ts';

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
  const canFail = settings.errors !== 'replace' && to !== 'keep' && !traitsOf(to).form;
  const isPipe = input.path === '-' || !input.file;
  const follower = canFail && isPipe ? createFollower(settings) : undefined;

  async function readUpTo(index: number): Promise<Follower> {
    const again = createFollower(settings);
    for await (const chunk of createReadStream(input.path, { signal: settings.signal })) {
      if (again.write(chunk) > index) break;
    }
    return again;
  }

  return {
    onChunk: (chunk) => follower?.write(chunk),
    async rethrow(error) {
      if (!(error instanceof EncodeError) || !canFail) throw error;
      const { index, codePoint } = error;
      const place = (follower ?? (await readUpTo(index))).placeOf(index);
      const character = String.fromCodePoint(codePoint);
      throw new Error(
        `Cannot write U+${hex(codePoint, 4)} (${glyphOf(character)}) at ${place} as ${to}. ${waysOut(character, to)}.`,
      );
    },
  };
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

/** Reads an input, and stays far enough behind to tell the place of an error in its latest chunk. */
interface Follower {
  /** Returns how many units it has read in all. */
  write(chunk: Uint8Array): number;
  placeOf(index: number): string;
}

/** More units than transliterating holds back, so that no error can lie further behind. */
const LAG = 64;

function createFollower(settings: ReadSettings): Follower {
  const counter = createLineCounter();
  const pieces: string[] = [];
  let counted = 0;
  let read = 0;
  const sink = createReadSink({ ...settings, onEncodingChange() {} }, (codec, offset) =>
    decodeInto(codec, 'replace', offset, (piece) => {
      pieces.push(piece);
      read += piece.length;
    }),
  );

  /** What is wrong with the input is for the conversion to report. */
  function quietly(step: () => void): void {
    try {
      step();
    } catch (error) {
      if (!(error instanceof TextError)) throw error;
    }
  }

  return {
    write(chunk) {
      while (pieces.length > 0 && counted + pieces[0].length + LAG <= read) {
        counted += pieces[0].length;
        counter.write(pieces.shift() as string);
      }
      quietly(() => sink.write(chunk));
      return read;
    },
    placeOf(index) {
      if (read <= index) quietly(() => sink.flush());
      if (read <= index) quietly(() => sink.end());
      if (read <= index) return `index ${index}`;
      counter.write(pieces.join('').slice(0, index - counted));
      return `line ${counter.position.line}, column ${counter.position.column}`;
    },
  };
}
