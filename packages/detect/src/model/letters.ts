import { isAsciiLetter, type Word } from '../statistics/words.ts';
import { type Character, edge } from './characters.ts';
import { hashWith } from './common-words.ts';
import { pairAt } from './format.ts';
import { letterModels } from './letters.generated.ts';
import { characterOf, type Page, pageOf } from './pages.ts';
import { costAfterSymbol, DIGIT, GAP, LETTER, needsNeighbour } from './symbols.ts';

/** A run of letters or several, with an edge after each. Only the first `length` count. */
export interface Letters {
  characters: Character[];
  length: number;
  /** How many of them are beyond ASCII. */
  beyondAscii: number;
  /** Their key among the common words. */
  hash: number;
}

/** A word as one single-byte page reads it. */
export interface Spelling {
  /** The letters that a language has to account for. */
  letters: Letters;
  /** The cost of all that is the same in any language: case, symbols and changes of script. */
  cost: number;
}

const SCRIPT_CHANGE = 6;
const DIGIT_BY_LETTER = 3.5;
const PUNCTUATION = 5;
const OPTIONAL_MARK = 3.5;

const MID_SENTENCE = 1.4;
const LOOSE_LINE = 3;
const TRIPLE_LETTER = 3;
const LEAST_PAIR_COST = 1.5;

const latin: Letters = { characters: [], length: 0, beyondAscii: 0, hash: 0 };
const other: Letters = { characters: [], length: 0, beyondAscii: 0, hash: 0 };
const spelling: Spelling = { letters: latin, cost: 0 };

/**
 * Reads a word with a page, or gives up once it costs more than `limit`. The next call reuses the
 * result, since each page reads each word.
 */
export function spell(
  page: Page,
  { bytes, start, end, open }: Word,
  limit: number,
): Spelling | undefined {
  const boundary = edge();
  clear(latin);
  clear(other);
  let cost = isCapitalMidSentence(page, bytes, start) ? MID_SENTENCE : 0;
  // Any letter before the word is the end of an escape.
  let before =
    start > 0 && !isAsciiLetter(bytes[start - 1]) ? characterOf(page, bytes[start - 1]) : boundary;
  /** The letters so far in the current run, and whether all of them were capitals. */
  let run = 0;
  let capitals = false;
  for (let at = start; at < end; at++) {
    const character = characterOf(page, bytes[at]);
    const { kind } = character;
    if (kind === 'mark' && run > 0 && !before.isLatin) {
      cost += OPTIONAL_MARK;
      continue;
    }
    if (run > 0 && (kind !== 'letter' || character.isLatin !== before.isLatin)) {
      append(before.isLatin ? latin : other, boundary);
      if (kind === 'letter') cost += SCRIPT_CHANGE;
      else if (kind === 'digit') cost += DIGIT_BY_LETTER;
      run = 0;
    }
    if (kind === 'letter') {
      if (before.kind === 'digit') cost += DIGIT_BY_LETTER;
      if (run > 1 && character === before && bytes[at] === bytes[at - 2]) cost += TRIPLE_LETTER;
      cost += caseCost(character, before, run, capitals);
      if (character.letterCase !== 'none')
        capitals = character.letterCase === 'upper' && (run === 0 || capitals);
      run++;
      append(character.isLatin ? latin : other, character);
    } else if (kind === 'symbol') {
      const after = at + 1 < bytes.length ? characterOf(page, bytes[at + 1]) : boundary;
      cost += symbolCost(character, before, after);
      cost -= idiomGain(character, bytes, at);
    } else {
      cost += kind === 'mark' ? 4 * OPTIONAL_MARK : PUNCTUATION;
    }
    if (cost + LEAST_PAIR_COST * (latin.length + other.length) > limit) return undefined;
    before = character;
  }
  if (run > 0 && !open) {
    append(before.isLatin ? latin : other, boundary);
    if (end < bytes.length && characterOf(page, bytes[end]).kind === 'digit')
      cost += DIGIT_BY_LETTER;
  }
  spelling.letters = other.length > 0 ? other : latin;
  spelling.cost = other.length > 0 ? cost + plainLatinCost(latin) : cost;
  return spelling;
}

/** The ASCII letters from `start` on, with an edge after them. This too is reused by the next call. */
export function asciiRun(bytes: Uint8Array, start: number, end: number): Letters {
  const ascii = pageOf('windows-1252') as Page;
  clear(latin);
  for (let at = start; at < end && isAsciiLetter(bytes[at]); at++)
    append(latin, characterOf(ascii, bytes[at]));
  append(latin, edge());
  return latin;
}

/** Whether a word starts with a capital beyond ASCII, right after a word in lower case. */
function isCapitalMidSentence(page: Page, bytes: Uint8Array, start: number): boolean {
  if (start < 2 || bytes[start] < 0x80 || bytes[start - 1] !== 0x20) return false;
  const first = characterOf(page, bytes[start]);
  const last = characterOf(page, bytes[start - 2]);
  return (
    first.letterCase === 'upper' && last.letterCase === 'lower' && first.isLatin === last.isLatin
  );
}

function clear(letters: Letters): void {
  letters.length = 0;
  letters.beyondAscii = 0;
  letters.hash = 0;
}

function append(letters: Letters, character: Character): void {
  letters.characters[letters.length++] = character;
  if (!character.isAscii) letters.beyondAscii++;
  letters.hash = hashWith(letters.hash, character.folded);
}

/** The cost of `letters` in the model at `index`, which is infinite if that lacks one of them. */
export function pairCost(
  letters: readonly Character[],
  index: number,
  length = letters.length,
): number {
  const { alphabet, pairs } = letterModels[index];
  const size = alphabet.length;
  let cost = 0;
  let previous = 0;
  for (let at = 0; at < length; at++) {
    const slot = letters[at].slots[index];
    if (slot < 0) return Number.POSITIVE_INFINITY;
    cost += pairAt(pairs, previous * size + slot);
    previous = slot;
  }
  return cost;
}

/** The cost of Latin letters in no particular language. */
export function plainLatinCost({ characters, length }: Letters): number {
  let accents = 0;
  for (let at = 0; at < length; at++) accents += characters[at].accent;
  return pairCost(characters, 0, length) + accents;
}

/** Words are in lower case, capitalised or all capitals. Only ASCII identifiers mix them freely. */
export function caseCost(
  letter: Character,
  before: Character,
  run: number,
  capitals: boolean,
): number {
  if (letter.letterCase === 'none') return 0;
  const isUpper = letter.letterCase === 'upper';
  if (run === 0) return isUpper ? 0.9 : 0.5;
  if (capitals && run === 1) return isUpper ? 1.6 : 0.2;
  if (isUpper === capitals || (isUpper && before.letterCase === 'upper')) return 0;
  return letter.isAscii && before.isAscii ? 3.5 : 6.5;
}

/** The cost of a symbol between two characters. */
export function symbolCost(symbol: Character, before: Character, after: Character): number {
  const cost = symbol.costs[3 * placeOf(before) + placeOf(after)];
  if (before.kind === 'symbol') return costAfterSymbol(before.text, symbol.text, cost);
  return after.kind !== 'symbol' && needsNeighbour(symbol.text) ? cost + LOOSE_LINE : cost;
}

function placeOf({ kind }: Character): number {
  return kind === 'letter' || kind === 'mark' ? LETTER : kind === 'digit' ? DIGIT : GAP;
}

/** What the symbol at `at` gains from standing in a set phrase. */
function idiomGain({ idioms, text }: Character, bytes: Uint8Array, at: number): number {
  if (!idioms) return 0;
  let around = '';
  for (let offset = at - 3; offset <= at + 3; offset++) {
    const byte = offset >= 0 && offset < bytes.length ? bytes[offset] : 0x20;
    around += offset === at ? text : String.fromCharCode(Math.min(byte, 0x7f));
  }
  return idioms.find(([pattern]) => pattern.test(around))?.[1] ?? 0;
}
