/**
 * The model holds costs: negative natural logarithms of probabilities, in whole nats. A table of costs is a
 * string with one character a cost, so that it needs no unpacking before its first use.
 */

/** The character code of a cost of nothing. */
export const ZERO = 0x61;
/** The character code that marks a code with no character. */
export const UNASSIGNED = 0x2e;

/** The letter pairs of one language. */
export interface LetterModel {
  tag: string;
  /** Its letters in lower case, after a space that stands for the edge of a word. */
  alphabet: string;
  /** The share of its words that hold a letter beyond ASCII. */
  beyondAscii: number;
  /** The cost of each letter after each other, a row for each earlier letter. */
  pairs: string;
}

/** The cost of every two-byte code of an encoding: a row for each lead byte. */
export interface CodeTable {
  leads: readonly [first: number, last: number];
  trails: readonly [first: number, last: number];
  costs: string;
}

/** The form under which a letter stands in an alphabet. */
export function foldLetter(letter: string): string {
  // Turkish İ has no lower case of one character, and most pages spell Romanian with cedillas.
  return letter.toLowerCase()[0].replace('ș', 'ş').replace('ț', 'ţ');
}

/** Hebrew points and Arabic vowel signs, which a writer may put in or leave out. */
export function isOptionalMark(character: string): boolean {
  return /[\u05b0-\u05bd\u05bf\u05c1\u05c2\u0640\u064b-\u0652]/.test(character);
}
