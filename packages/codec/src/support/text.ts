import { TextError } from '../errors.ts';

/** Joins two strings, or throws `ERR_TOO_LARGE` past the longest string of this runtime. */
export function appendText(text: string, piece: string): string {
  try {
    return text + piece;
  } catch {
    throw new TextError(
      'ERR_TOO_LARGE',
      `The text is too long for one string after ${text.length} units`,
      'Read it in pieces with readLines, readFileLines or createDecoder',
    );
  }
}

/** Gathers pieces of text. `take` gives all that was pushed since its last call. @internal */
export function createTextCollector(): { push(piece: string): void; take(): string } {
  let text = '';
  return {
    push(piece) {
      text = appendText(text, piece);
    },
    take() {
      const collected = text;
      text = '';
      return collected;
    },
  };
}
