import type { Oddities } from '@x/kernels';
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

// Where a character is odd: a bit each for alone, after a letter, before one, and between two.
const NOWHERE = 0b0000;
const BETWEEN_LETTERS = 0b1000;
const BUT_BEFORE_A_WORD = 0b1011;
const BESIDE_A_LETTER = 0b1110;
const ANYWHERE = 0b1111;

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
export function oddNeighboursIn(encoding: string): Oddities['neighbours'] {
  const siblings = siblingsOf(encoding).map((name) => (pageOf(name) as Page).table);
  if (siblings.length === 0) return undefined;
  const { table } = pageOf(encoding) as Page;
  const isConsole = !((windowsPages[encoding] ?? encoding) in consolePages);
  const places = Array.from(table, (own, byte) => {
    const others = siblings.map((sibling) => sibling[byte]).filter((other) => other !== own);
    const isSmall = others.some((other) => isSmallLetter(other) || '─═'.includes(other));
    if (!isSmall && !others.some(isLetter)) return NOWHERE;
    if (own < '\xa0' || '\ufffd‚ƒ‡ˆ‰˜'.includes(own)) return ANYWHERE;
    if (isSmallLetter(own)) return isConsole ? ANYWHERE : NOWHERE;
    if (isLetter(own)) return isSmall ? BUT_BEFORE_A_WORD : NOWHERE;
    if (!isSmall)
      return own === '’' ? NOWHERE : '‘“”„«»'.includes(own) ? BETWEEN_LETTERS : BESIDE_A_LETTER;
    return own === '…' ? ANYWHERE : BESIDE_A_LETTER;
  });
  const letters = Array.from(table, isLetter);
  return {
    isLetter: (byte) => letters[byte],
    isOdd: (byte, afterLetter, beforeLetter) =>
      (places[byte] >> (+afterLetter + 2 * +beforeLetter)) % 2 === 1,
  };
}

/** Hebrew has no capitals. Unicode properties in a pattern would cost a millisecond to compile. */
function isSmallLetter(character: string): boolean {
  return character !== character.toUpperCase() || (character >= 'א' && character <= 'ת');
}

function isLetter(character: string): boolean {
  return isSmallLetter(character) || character !== character.toLowerCase();
}
