import { singleByteTable } from '@x/codepages';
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

/** Whether an encoding reads ASCII as ASCII. UTF-16, UTF-32, EBCDIC and ibm864, with its own %, do not. */
export function isAsciiCompatible(name: string): boolean {
  return !/^(?:utf-(?:16|32)|ibm(?:037|500|1140|864)$)/.test(name);
}

function createPage(name: string, table: string): Page {
  const unmapped: number[] = [];
  for (let byte = table.indexOf('\ufffd'); byte >= 0; byte = table.indexOf('\ufffd', byte + 1))
    unmapped.push(byte);
  return {
    name,
    table,
    keepsAscii: isAsciiCompatible(name),
    unmapped,
    pairedMarks: findPairedMarks(table),
    characters: Array(256).fill(undefined),
  };
}
