import { pageOf } from '../model/pages.ts';
import { findNonAscii } from '../structure/scan.ts';

/** An accent or an apostrophe in a Latin word, a unit beside its number, or a branch of a tree. */
const inPlace = /[a-z][À-ư’]|[À-ư][a-z]|\d ?[°€]|[£€]\d|[└├]─/i;

/** What no page spells by chance: an accent inside a word, a dash or quote, or five characters in a row. */
const plainlyUtf8 = /[a-z][À-ÿ]|[A-Z][À-ÿ][a-z]|[ -~][–-…]|(?:([\xa0-\ufffc])(?!\1)){5}/;

/** Whether some of the bytes are UTF-8 beyond chance, whatever the rest may be. */
export function holdsUtf8(bytes: Uint8Array): boolean {
  return plainlyUtf8.test(new TextDecoder().decode(bytes));
}

/**
 * Whether the bytes beyond ASCII may as well be damage or filler as text in `encoding`. Any one or
 * two byte values are a common character in some encoding, so it takes their place to show which.
 */
export function mayBeStray(bytes: Uint8Array, encoding: string): boolean {
  const table = pageOf(encoding)?.table;
  const values = new Set<number>();
  for (let at = findNonAscii(bytes); at >= 0; at = findNonAscii(bytes, at + 1)) {
    if (values.add(bytes[at]).size > 2) return false;
    if (table && inPlace.test([-2, -1, 0, 1].map((step) => table[bytes[at + step]]).join('')))
      return false;
  }
  return true;
}
