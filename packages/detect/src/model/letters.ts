import { isAsciiLetter, type Word } from '../statistics/words.ts';
import { type Character, edge } from './characters.ts';
import { ZERO } from './format.ts';
import { letterModels } from './letters.generated.ts';
import { characterOf, type Page, pageOf } from './pages.ts';
import { costAfterSymbol, DIGIT, GAP, LETTER } from './symbols.ts';

/** A word as one single-byte page reads it. */
export interface Spelling {
  /** The letters that a language has to account for, with an edge after each run of them. */
  letters: Character[];
  /** How many of them are beyond ASCII. */
  beyondAscii: number;
  /** The cost of all that is the same in any language: case, symbols and changes of script. */
  cost: number;
}

const SCRIPT_CHANGE = 6;
const DIGIT_BY_LETTER = 3.5;
const PUNCTUATION = 5;
const OPTIONAL_MARK = 3.5;

/** The cost of an accent in a language that we have no model of. */
const ACCENT = 5;
const CONTRACTION = 6;
const ELISION = 4.5;

/** Reads a word with a page. */
export function spell(page: Page, bytes: Uint8Array, { start, end, open }: Word): Spelling {
  const boundary = edge();
  const latin: Character[] = [];
  const other: Character[] = [];
  let accents = 0;
  let otherLetters = 0;
  let cost = 0;
  let before = start > 0 ? characterOf(page, bytes[start - 1]) : boundary;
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
      (before.isLatin ? latin : other).push(boundary);
      if (kind === 'letter') cost += SCRIPT_CHANGE;
      else if (kind === 'digit') cost += DIGIT_BY_LETTER;
      run = 0;
    }
    if (kind === 'letter') {
      if (before.kind === 'digit') cost += DIGIT_BY_LETTER;
      cost += caseCost(character, before, run, capitals);
      if (character.letterCase !== 'none')
        capitals = character.letterCase === 'upper' && (run === 0 || capitals);
      run++;
      (character.isLatin ? latin : other).push(character);
      if (!character.isLatin) otherLetters++;
      else if (!character.isAscii) accents++;
    } else if (kind === 'symbol') {
      const after = at + 1 < bytes.length ? characterOf(page, bytes[at + 1]) : boundary;
      cost += symbolCost(character, before, after);
      if (character.text === '’' && before.kind === 'letter') cost -= apostropheGain(bytes, at);
    } else {
      cost += kind === 'mark' ? 4 * OPTIONAL_MARK : PUNCTUATION;
    }
    before = character;
  }
  if (run > 0 && !open) {
    (before.isLatin ? latin : other).push(boundary);
    if (end < bytes.length && characterOf(page, bytes[end]).kind === 'digit')
      cost += DIGIT_BY_LETTER;
  }
  if (otherLetters === 0) return { letters: latin, beyondAscii: accents, cost };
  return { letters: other, beyondAscii: otherLetters, cost: cost + plainLatinCost(latin, accents) };
}

/** The cost of `letters` in the model at `index`, which is infinite if that lacks one of them. */
export function pairCost(letters: readonly Character[], index: number): number {
  const { alphabet, pairs } = letterModels[index];
  const size = alphabet.length;
  let cost = 0;
  let previous = 0;
  for (let at = 0; at < letters.length; at++) {
    const slot = letters[at].slots[index];
    if (slot < 0) return Number.POSITIVE_INFINITY;
    cost += pairs.charCodeAt(previous * size + slot) - ZERO;
    previous = slot;
  }
  return cost;
}

/** The cost of Latin letters in no particular language. */
export function plainLatinCost(letters: readonly Character[], accents: number): number {
  return pairCost(letters, 0) + ACCENT * accents;
}

/** The ASCII letters from `start` on, with an edge after them. */
export function asciiRun(bytes: Uint8Array, start: number, end: number): Character[] {
  const ascii = pageOf('windows-1252') as Page;
  const letters: Character[] = [];
  for (let at = start; at < end && isAsciiLetter(bytes[at]); at++) {
    letters.push(characterOf(ascii, bytes[at]));
  }
  letters.push(edge());
  return letters;
}

/** Words are in lower case, capitalised or all capitals. Only ASCII identifiers mix them freely. */
function caseCost(letter: Character, before: Character, run: number, capitals: boolean): number {
  if (letter.letterCase === 'none') return 0;
  const isUpper = letter.letterCase === 'upper';
  if (run === 0) return isUpper ? 0.9 : 0.5;
  if (capitals && run === 1) return isUpper ? 1.6 : 0.2;
  if (isUpper === capitals || (isUpper && before.letterCase === 'upper')) return 0;
  return letter.isAscii && before.isAscii ? 3.5 : 6.5;
}

function symbolCost(symbol: Character, before: Character, after: Character): number {
  const cost = symbol.costs[3 * placeOf(before) + placeOf(after)];
  return before.kind === 'symbol' ? costAfterSymbol(before.text, symbol.text, cost) : cost;
}

function placeOf({ kind }: Character): number {
  return kind === 'letter' || kind === 'mark' ? LETTER : kind === 'digit' ? DIGIT : GAP;
}

/** What the apostrophe at `at` gains from standing in a contraction (it’s) or an elision (l’eau). */
function apostropheGain(bytes: Uint8Array, at: number): number {
  const textOf = (start: number, end: number): string =>
    String.fromCharCode(...bytes.subarray(Math.max(start, 0), end));
  if (
    /^(?:.’(?:[sd]|ll)|n’t|i’m|[ieuydo]’[rv]e)(?![a-z])/i.test(
      `${textOf(at - 1, at)}’${textOf(at + 1, at + 4)}`,
    )
  )
    return CONTRACTION;
  return /(?:\b[cdjlmnost]|qu|ll|un)$/i.test(textOf(at - 2, at)) &&
    /[aeiouhy\x80-\xff]/i.test(textOf(at + 1, at + 2))
    ? ELISION
    : 0;
}
