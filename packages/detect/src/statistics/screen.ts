import { type Page, pageOf } from '../model/pages.ts';
import { defaultEncodings } from '../model/priors.ts';
import { isRareSymbol } from '../model/symbols.ts';
import { isAsciiLetter } from './words.ts';

/** For one byte, the default pages that read it as each kind of character, a bit to a page. */
interface Kinds {
  latin: number;
  otherScript: number;
  accented: number;
  lower: number;
  upper: number;
  /** A symbol that has no place beside a letter. */
  odd: number;
}

/** How many pairs of bytes are looked at, at the least and at the most. */
const FEWEST_PAIRS = 8;
const MOST_PAIRS = 24;
/** A byte value stands for this many pairs at most, so that a rule or a separator decides nothing. */
const ENOUGH = 6;
const REACH = 4096;
/** A page is dropped when this share of the pairs are ones that no word has. */
const WRONG = 0.35;

const kindsByByte = /* @__PURE__ */ Array<Kinds | undefined>(256).fill(undefined);
const uses = /* @__PURE__ */ new Uint8Array(256);
const wrongs = /* @__PURE__ */ new Uint8Array(32);
let pages: Page[] | undefined;

/**
 * The default encodings, without the pages that plainly spell no words from `from` on: they change
 * script or case, or put symbols among letters. All 32 pages are tried at once, and about half go.
 */
export function screenPages(bytes: Uint8Array, from: number): readonly string[] {
  uses.fill(0);
  wrongs.fill(0);
  let pairs = 0;
  const end = Math.min(from + REACH, bytes.length);
  for (let at = Math.max(from, 2); at < end && pairs < MOST_PAIRS; at++) {
    if ((bytes[at] | bytes[at - 1]) < 0x80) continue;
    const high = bytes[at] >= 0x80 ? bytes[at] : bytes[at - 1];
    if (uses[high] === ENOUGH || Math.min(bytes[at], bytes[at - 1]) < 0x41) continue;
    uses[high]++;
    pairs++;
    let wrong = wrongIn(kindsOf(bytes[at - 2]), kindsOf(bytes[at - 1]), kindsOf(bytes[at]));
    for (; wrong !== 0; wrong &= wrong - 1) wrongs[31 - Math.clz32(wrong & -wrong)]++;
  }
  if (pairs < FEWEST_PAIRS) return defaultEncodings;
  let index = 0;
  return defaultEncodings.filter(
    (name) => name !== pages?.[index]?.name || wrongs[index++] < WRONG * pairs,
  );
}

function wrongIn(earlier: Kinds, one: Kinds, next: Kinds): number {
  return (
    (one.latin & next.otherScript) |
    (one.otherScript & next.latin) |
    (one.lower & next.upper) |
    (one.odd & (next.latin | next.otherScript)) |
    (next.odd & (one.latin | one.otherScript)) |
    (earlier.accented & one.accented & next.accented)
  );
}

function kindsOf(byte: number): Kinds {
  kindsByByte[byte] ??= createKinds(byte);
  return kindsByByte[byte];
}

/** It asks the model nothing of letters, since that would slow a program's first detection. */
function createKinds(byte: number): Kinds {
  const kinds = { latin: 0, otherScript: 0, accented: 0, lower: 0, upper: 0, odd: 0 };
  if (byte < 0x80)
    return isAsciiLetter(byte)
      ? { ...kinds, latin: -1, [byte < 0x61 ? 'upper' : 'lower']: -1 }
      : kinds;
  pages ??= defaultEncodings.flatMap((name) => pageOf(name) ?? []);
  for (let index = 0; index < pages.length; index++) {
    const character = pages[index].table[byte];
    const bit = 1 << index;
    const isUpper = character.toLowerCase() !== character;
    // The capitals of ß, µ and ƒ are in no page.
    const isLower = character.toUpperCase() !== character && !'ßµƒ'.includes(character);
    if (isUpper) kinds.upper |= bit;
    if (isLower) kinds.lower |= bit;
    if (character >= '\u0370' && character < '\u0e50') kinds.otherScript |= bit;
    else if (
      isUpper ||
      isLower ||
      character === 'ß' ||
      (character >= '\u0300' && character < '\u0370')
    )
      kinds.accented |= bit;
    else if (isRareSymbol(character)) kinds.odd |= bit;
  }
  kinds.latin = kinds.accented;
  return kinds;
}
