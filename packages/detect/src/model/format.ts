/**
 * The model holds costs: negative natural logarithms of probabilities, in whole nats. A table of costs is a
 * string with one character a cost, so that it needs no unpacking before its first use.
 */

/** The character code of a cost of nothing. */
export const ZERO = 0x61;
/** The character code that marks a code with no character. */
export const UNASSIGNED = 0x2e;
/** In a `CodeTable`, the cost of nothing for a character that pictures and rules are made of. */
export const DRAWING = 0x41;
/** And for punctuation that closes a phrase. */
export const CLOSING = 0x30;

/** The letter pairs of one language. */
export interface LetterModel {
  tag: string;
  /** Its letters in lower case, after a space that stands for the edge of a word. */
  alphabet: string;
  /** The share of its words that hold a letter beyond ASCII. */
  beyondAscii: number;
  /** The cost of each letter after each other, a row for each earlier letter, as `packPairs` writes. */
  pairs: string;
  /** The short words that are far more common than their pairs show, the commonest first. */
  words: string;
}

/** The cost of every two-byte code of an encoding: a row for each lead byte. */
export interface CodeTable {
  leads: readonly [first: number, last: number];
  trails: readonly [first: number, last: number];
  costs: string;
}

/** The costs that a pair of letters can have. Rare pairs are poorly measured, so their steps are coarse. */
const PAIR_COSTS = [0, 1, 2, 3, 4, 5, 7, 10];
const PACKED = 0x3f;

/** Writes the costs of pairs two to a character, which gzip makes 2 KB smaller than one to each. */
export function packPairs(costs: readonly number[]): string {
  const steps = [...costs, 0].map((cost) => PAIR_COSTS.indexOf(cost));
  let packed = '';
  for (let at = 0; at < costs.length; at += 2)
    packed += String.fromCharCode(PACKED + 8 * steps[at] + steps[at + 1]);
  return packed;
}

/** The cost at an index of what `packPairs` wrote. */
export function pairAt(packed: string, index: number): number {
  return PAIR_COSTS[((packed.charCodeAt(index >> 1) - PACKED) >> (index & 1 ? 0 : 3)) & 7];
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

/** A Latin letter in lower case without its accent, or the nearest thing to that. */
export function baseOf(letter: string): string {
  const base = letter.normalize('NFD')[0];
  return base <= 'z' ? base : ('ddlnooits'['ðđłŋøœıþß'.indexOf(letter)] ?? 'e');
}
