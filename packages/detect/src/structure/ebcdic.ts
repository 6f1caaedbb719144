import { traitsOf } from '@x/encodings';
import type { Reading } from '../contract.ts';
import { type Page, pageOf } from '../model/pages.ts';
import { ebcdicShares } from '../model/priors.ts';
import type { ResolvedOptions } from '../options.ts';
import { ranked, readingOf } from '../readings.ts';
import { WINDOW } from './scan.ts';

/** How much of the start is examined for the shape. */
const HEAD = 512;
/** The odds, in nats, that the shape needs, and those at which there is no need to go on. */
const CONVINCING = 14;
const HOPELESS = -12;
/** The cost of a byte that is no letter, digit or common punctuation, and that under a declaration. */
const OTHER = 2;
const OTHER_IF_DECLARED = 0.05;
/** The shares of a declared page and of one that only the caller names, beside `ebcdicShares`. */
const DECLARED = 2e5;
const UNLISTED = 1;
/** A byte value is scored this often at most. */
const ENOUGH = 3;

const SPACE = 0x40;
/** What all the pages have alike: CR, LF, NUL and . < ( + & * ) ; - / , % _ > ? : ' = " */
const PUNCTUATION = '\r%\0KLMNP\\]^`aklmnoz}~\x7f';

/** The readings of bytes that have the shape of EBCDIC, best first, or none. */
export function readEbcdic(bytes: Uint8Array, options: ResolvedOptions): Reading[] {
  const { closed, encodings } = options;
  const isEbcdic = (name: string): boolean => traitsOf(name).ebcdic;
  const declared = options.declared && isEbcdic(options.declared) ? options.declared : undefined;
  const hasShape = declared
    ? oddsOf(bytes, OTHER_IF_DECLARED) > 0
    : oddsOf(bytes, OTHER) >= CONVINCING && bytes.subarray(0, HEAD).includes(SPACE);
  if (!hasShape) return [];
  const names = closed
    ? encodings.filter(isEbcdic)
    : new Set([declared ?? [], Object.keys(ebcdicShares)].flat());

  const places = placesOf(bytes.subarray(0, WINDOW));
  const byText = new Map<string, Reading>();
  let total = 0;
  for (const name of names) {
    const { table } = pageOf(name) as Page;
    const text = places.map((at) => table[bytes[at]]).join('');
    const around = (at: number): string =>
      [-1, 0, 1].map((step) => table[bytes[at + step] ?? SPACE]).join('');
    const gain = places.reduce((sum, at) => sum + gainOf(around(at), text), 0);
    const chance =
      (name === declared ? DECLARED : (ebcdicShares[name] ?? UNLISTED)) * Math.exp(gain);
    const twin =
      byText.get(text) ?? readingOf([], name === declared ? 'declaration' : 'structure', 0);
    byText.set(text, readingOf([...twin.alike, name], twin.evidence, twin.confidence + chance));
    total += chance;
  }
  return ranked([...byText.values()])
    .map((reading) => ({ ...reading, confidence: (0.99 * reading.confidence) / total }))
    .filter(({ confidence }) => confidence >= 1e-6);
}

/**
 * The odds of EBCDIC against any other 8-bit text: words of its letters or digits between its spaces,
 * and none of ASCII's spaces or line feeds. `other` is the cost of any other byte.
 */
function oddsOf(bytes: Uint8Array, other: number): number {
  let odds = 0;
  let before = 0;
  for (let at = 0, end = Math.min(bytes.length, HEAD); at < end && odds > HOPELESS; at++) {
    const byte = bytes[at];
    const kind = kindOf(byte);
    // Shift_JIS has the same bytes, but its kana and its wide space repeat every other one.
    const alternates = at >= 2 && byte === bytes[at - 2] && byte !== bytes[at - 1];
    if (kind === 1 && byte === bytes[at - 1]) continue;
    if (kind > 0) odds += before > 0 && kind > before ? -other : alternates ? -0.4 : 0.4;
    else if (byte === SPACE) odds += alternates ? 0 : before > 0 ? 1.5 : 0.5;
    else if (byte === 0x15 || byte === 0x05) odds += 2;
    else if (!PUNCTUATION.includes(String.fromCharCode(byte))) odds -= byte < SPACE ? 4 : other;
    before = kind;
  }
  return odds;
}

/** 1 for a small letter, 2 for a capital or a digit, and 0 for any other byte. */
function kindOf(byte: number): number {
  const row = byte >> 4;
  const first = row === 0xf ? 0 : row === 0xa || row === 0xe ? 2 : 1;
  if (row < 8 || row === 0xb || (byte & 15) < first || (byte & 15) > 9) return 0;
  return row < 0xb ? 1 : 2;
}

/** The first few offsets of each byte value on which the pages may differ. */
function placesOf(bytes: Uint8Array): number[] {
  const uses = new Uint8Array(256);
  const places: number[] = [];
  for (let at = 0; at < bytes.length; at++) {
    if (uses[bytes[at]] === ENOUGH || kindOf(bytes[at]) > 0) continue;
    uses[bytes[at]]++;
    places.push(at);
  }
  return places;
}

/** What the middle one of three characters says for its page, in a text that has `all`. Model-written estimates. */
function gainOf(three: string, all: string): number {
  const bracket = '[]{}'.indexOf(three[1]);
  if (bracket >= 0) return all.includes('][}{'[bracket]) ? 1 : -2;
  if (three[1] === '!') return /\S!\W|!=|<!/.test(three) ? 1 : -0.5;
  if (three[1] < '\x80') return 0;
  return /^\p{L}\p{Ll}|^\P{L}\p{L}\p{Ll}|^\P{Ll}\p{Lu}\p{Lu}|^\p{Lu}{2}\P{Ll}/u.test(three)
    ? 1
    : -2.5;
}
