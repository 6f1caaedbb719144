import { singleByteTable } from '@x/codepages';
import { traitsOf } from '@x/encodings';
import { type Character, describe } from './characters.ts';
import { findPairedMarks } from './symbols.ts';

/** A single-byte page. */
export interface Page {
  name: string;
  table: string;
  keepsAscii: boolean;
  /** The bytes that it has no character for. */
  unmapped: number[];
  pairedMarks: number[][];
  /** Its characters by byte, described when they are first met. */
  characters: (Character | undefined)[];
}

const pages = /* @__PURE__ */ new Map<string, Page | null>();

/** The single-byte page of that name, if it is one. */
export function pageOf(name: string): Page | null {
  let page = pages.get(name);
  if (page === undefined) {
    const table = singleByteTable(name);
    page = table === undefined ? null : createPage(name, table);
    pages.set(name, page);
  }
  return page;
}

/** The character that a page has for a byte. */
export function characterOf({ table, characters }: Page, byte: number): Character {
  characters[byte] ??= describe(table[byte]);
  return characters[byte];
}

/** Whether a page is one of those of Windows, which have few relatives that could pass for them. */
export function isWindowsPage({ name }: Page): boolean {
  return name.startsWith('windows-');
}

function createPage(name: string, table: string): Page {
  const unmapped: number[] = [];
  for (let byte = table.indexOf('\ufffd'); byte >= 0; byte = table.indexOf('\ufffd', byte + 1))
    unmapped.push(byte);
  return {
    name,
    table,
    keepsAscii: traitsOf(name).asciiCompatible,
    unmapped,
    pairedMarks: findPairedMarks(table),
    characters: Array(256).fill(undefined),
  };
}

/** A page made up for a short text, and the text's bytes in it. */
export function asPage(text: string): { page: Page; codes: Uint8Array } {
  let table = (pageOf('us-ascii') as Page).table.slice(0, 0x80);
  for (const character of text) if (!table.includes(character)) table += character;
  return {
    page: { name: '', table, keepsAscii: true, unmapped: [], pairedMarks: [], characters: [] },
    codes: Uint8Array.from(text, (character) => table.indexOf(character)),
  };
}
