import { traitsOf } from '@x/encodings';
import type { Reading } from '../contract.ts';
import { pageOf } from '../model/pages.ts';
import { ebcdicShares } from '../model/priors.ts';
import type { ResolvedOptions } from '../options.ts';
import { ranked, readingOf } from '../readings.ts';
import { WINDOW } from './scan.ts';

/** How much of the start is examined for the shape. */
const HEAD = 512;
const SPACE = 0x40;
/** The odds, in nats, that a shape needs when nothing else speaks of EBCDIC. */
const CONVINCING = 16;
const HOPELESS = -20;
const DECLARED = 2000;
const UNLISTED = 1;
/** A byte value is scored this often at most. */
const ENOUGH = 3;

/** The readings of bytes that have the shape of EBCDIC, best first, or none. */
export function readEbcdic(bytes: Uint8Array, options: ResolvedOptions): Reading[] {
  const { closed, encodings } = options;
  const isEbcdic = (name: string): boolean => traitsOf(name).ebcdic;
  const declared = options.declared && isEbcdic(options.declared) ? options.declared : undefined;
  const odds = oddsOf(bytes.subarray(0, HEAD));
  if (odds <= (declared ? -bytes.length / 4 - 4 : CONVINCING) || odds <= HOPELESS) return [];
  const names = closed
    ? encodings.filter(isEbcdic)
    : [...new Set([declared ?? [], Object.keys(ebcdicShares).filter(pageOf)].flat())];

  const places = placesOf(bytes.subarray(0, WINDOW));
  const byText = new Map<string, Reading>();
  let total = 0;
  for (const name of names) {
    const table = pageOf(name)?.table ?? '';
    const characters = places.map((at) => table[bytes[at]]).join('');
    const cost = places.reduce(
      (sum, at, index) =>
        sum +
        costOf(
          table[bytes[at - 1]] ?? ' ',
          characters[index],
          table[bytes[at + 1]] ?? ' ',
          characters,
        ),
      -places.length,
    );
    const chance =
      (name === declared ? 100 * DECLARED : (ebcdicShares[name] ?? UNLISTED)) * Math.exp(-cost / 2);
    const twin =
      byText.get(characters) ?? readingOf([], name === declared ? 'declaration' : 'structure', 0);
    byText.set(
      characters,
      readingOf([...twin.alike, name], twin.evidence, twin.confidence + chance),
    );
    total += chance;
  }
  return ranked([...byText.values()])
    .map((reading) => ({ ...reading, confidence: (0.99 * reading.confidence) / total }))
    .filter(({ confidence }) => confidence >= 1e-6);
}

/**
 * The odds of EBCDIC against any other 8-bit text. Its letters and digits are those of many pages,
 * so the evidence is its space, and that it has no use for the space and the line feed of ASCII.
 */
function oddsOf(bytes: Uint8Array): number {
  let odds = 0;
  for (let at = 0; at < bytes.length && odds > HOPELESS; at++) {
    const byte = bytes[at];
    if (byte === SPACE) odds += bytes[at - 1] === SPACE ? 0.5 : 1.5;
    else if (isLetterOrDigit(byte)) odds += 0.4;
    else if (byte === 0x15 || byte === 0x05) odds += 2;
    else if (byte < SPACE) odds -= byte === 0x25 || byte === 0x0d || byte === 0 ? 0 : 4;
    else if (!PUNCTUATION.includes(String.fromCharCode(byte))) odds -= 2;
  }
  return odds;
}

/** Those that all EBCDIC pages have alike: . < ( + & * ) ; - / , % _ > ? : ' = " */
const PUNCTUATION = 'KLMNP\\]^`aklmnoz}~\x7f';

function isLetterOrDigit(byte: number): boolean {
  const row = byte >> 4;
  const first = row === 0xf ? 0 : row === 0xa || row === 0xe ? 2 : 1;
  return row >= 8 && row !== 0xb && (byte & 15) >= first && (byte & 15) <= 9;
}

/** The first few offsets of each byte value on which the pages may differ. */
function placesOf(bytes: Uint8Array): number[] {
  const uses = new Uint8Array(256);
  const places: number[] = [];
  bytes.forEach((byte, at) => {
    if (uses[byte] < ENOUGH && !isLetterOrDigit(byte) && ++uses[byte]) places.push(at);
  });
  return places;
}

/** The cost of a character between two others, where the text has `all`. Model-written estimates. */
function costOf(before: string, character: string, after: string, all: string): number {
  const bracket = '[]{}'.indexOf(character);
  if (bracket >= 0) return all.includes('][}{'[bracket]) ? 3 : 9;
  if (character === '!') return /\S\W|.=|<./.test(before + after) ? 3 : 6;
  if (character < '\x80') return 5;
  const isInWord = /\p{Ll}\p{Ll}|\p{L}\p{Ll}\p{Ll}|\P{Ll}\p{Lu}\p{L}|\p{Lu}\p{Lu}\P{Ll}/u;
  return isInWord.test(before + character + (/\p{L}/u.test(character) ? after : '')) ? 4 : 10;
}
