import type { Neighbours } from '@x/kernels';
import { type Page, pageOf } from '../model/pages.ts';

/** Each Windows page, and the pages of its console. A program's output may be in either. */
const consolePages: Readonly<Record<string, string[]>> = {
  'windows-1252': ['ibm850', 'ibm437'],
  'windows-1250': ['ibm852'],
  'windows-1251': ['ibm866'],
  'windows-1253': ['ibm737'],
  'windows-1254': ['ibm857'],
  'windows-1255': ['ibm862'],
  'windows-1257': ['ibm775'],
};

/** ISO pages that much text in a Windows page cannot be told from. */
const windowsPages: Readonly<Record<string, string>> = {
  'iso-8859-15': 'windows-1252',
  'iso-8859-2': 'windows-1250',
  'iso-8859-7': 'windows-1253',
  'iso-8859-8': 'windows-1255',
  'iso-8859-13': 'windows-1257',
};

// Where a character is odd, as `Neighbours` has it.
const NOWHERE = 0b0000;
const BETWEEN_LETTERS = 0b1000;
const AFTER_A_LETTER = 0b1010;
const BEFORE_A_LETTER = 0b1100;
const BUT_BEFORE_A_WORD = 0b1011;
const BESIDE_A_LETTER = 0b1110;
const ANYWHERE = 0b1111;

/** The signs that have a usual place beside a word. */
const signs: readonly [string, number][] = [
  ['\ufffd‚ƒ‡ˆ‰˜…', ANYWHERE],
  ['„¡¿', AFTER_A_LETTER],
  ['”™', BEFORE_A_LETTER],
  ['‘“«»', BETWEEN_LETTERS],
  ['’', NOWHERE],
];

/** The pages whose lines turn up among those of `encoding`. */
export function siblingsOf(encoding: string): string[] {
  return (
    consolePages[windowsPages[encoding] ?? encoding] ??
    Object.keys(consolePages).filter((windows) => consolePages[windows].includes(encoding))
  );
}

/**
 * Where a byte of a page suggests a sibling: that reads it as a letter or a rule, and the page as
 * something that seldom stands there. Undefined for a page that has no sibling.
 */
export function oddNeighboursIn(encoding: string): Neighbours | undefined {
  const siblings = siblingsOf(encoding).map((name) => (pageOf(name) as Page).table);
  if (siblings.length === 0) return undefined;
  const { table } = pageOf(encoding) as Page;
  const isConsole = !((windowsPages[encoding] ?? encoding) in consolePages);
  const places = Uint8Array.from(table, (own, byte) => {
    const others = siblings.map((sibling) => sibling[byte]).filter((other) => other !== own);
    const isSmall = others.some(isSmallLetter);
    if (own >= '─' && own <= '■') return BESIDE_A_LETTER;
    if (!others.some(isLetter)) return others.includes('─') ? BETWEEN_LETTERS : NOWHERE;
    // What a Latin console page has where Windows has its common accents is rare.
    if (isSmallLetter(own)) return isConsole && byte >= 0xe0 && own < 'Ά' ? ANYWHERE : NOWHERE;
    if (isLetter(own)) return isSmall ? BUT_BEFORE_A_WORD : NOWHERE;
    if (own < '\xa0') return ANYWHERE;
    return signs.find(([members]) => members.includes(own))?.[1] ?? BESIDE_A_LETTER;
  });
  return { letters: Array.from(table, isLetter), places };
}

/** Hebrew has no capitals, and two letters are signs. Unicode properties in a pattern would cost a millisecond to compile. */
function isSmallLetter(character: string): boolean {
  if (character === 'ƒ' || character === 'µ') return false;
  return character !== character.toUpperCase() || (character >= 'א' && character <= 'ת');
}

function isLetter(character: string): boolean {
  return isSmallLetter(character) || character !== character.toLowerCase();
}
