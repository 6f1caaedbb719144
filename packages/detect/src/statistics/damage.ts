import { traitsOf } from '@x/encodings';
import { pageOf } from '../model/pages.ts';
import { findNonAscii } from '../structure/scan.ts';
import { lenientUtf8 } from '../structure/utf8.ts';

/** How many of the places where those bytes stand are looked at. */
const MAX_PLACES = 64;

/** What shows a character to be meant, in the text from three before it to three after. */
const inPlace = [
  // An accent or an apostrophe in a Latin word, or a letter that is a word among others.
  /[a-z][À-ư’]|[À-ư][a-z]|[a-z,] [à-ư] \S|^\s*[À-Ý] [a-z]/i,
  /\d ?[°€]|[£€]\d|[a-z]…/i,
  // A quotation, a branch of a tree, or a rule.
  /[«»“„][\w%]|\w[«»”]|«\s[\w%]|[└├]─|([─═])\1{3}/,
];

/** What no page spells by chance: an accent inside a word, a dash or quote, or a word of one script. */
const plainlyUtf8 =
  /[a-z][À-ÿ]|[A-Z][À-ÿ][a-z]|[ -~][–-…]|[Ά-ώ]{5}|[Ё-џ]{5}|[\u05d0-\u05ea]{5}|[\u0621-\u064a]{5}|(?:([\u0800-\ufffc])(?!\1)){5}/;

/** Whether some of the bytes are UTF-8 beyond chance, whatever the rest may be. */
export function holdsUtf8(bytes: Uint8Array): boolean {
  return plainlyUtf8.test(lenientUtf8(bytes));
}

/**
 * Whether the bytes beyond ASCII may as well be damage or filler as text in `encoding`. Any one or
 * two byte values are a common character in some encoding, so it takes their place to show which.
 */
export function mayBeStray(bytes: Uint8Array, encoding: string): boolean {
  if (traitsOf(encoding).multiByte) return isLoneCharacter(bytes);
  const table = pageOf(encoding)?.table ?? '';
  const values = new Set<number>();
  const places: number[] = [];
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] < 0x80) continue;
    if (values.add(bytes[at]).size > 2) return false;
    if (places.length < MAX_PLACES) places.push(at);
  }
  for (const at of places) {
    const around = Array.from(
      bytes.subarray(Math.max(at - 3, 0), at + 4),
      (byte) => table[byte],
    ).join('');
    if (inPlace.some((pattern) => pattern.test(around))) return false;
  }
  return true;
}

/** Whether CJK text has one character that is no word between spaces, or nothing but one byte value. */
function isLoneCharacter(bytes: Uint8Array): boolean {
  const first = findNonAscii(bytes);
  const isWord =
    bytes[first - 1] === 0x20 && bytes[first + 2] === 0x20 && bytes[first] !== bytes[first + 1];
  if (findNonAscii(bytes, first + 2) < 0) return !isWord;
  for (let at = first; at >= 0; at = findNonAscii(bytes, at + 2)) {
    const trail = bytes[at + 1];
    if (bytes[at] !== bytes[first] || (trail !== bytes[first] && trail >= 0x40)) return false;
  }
  return true;
}
