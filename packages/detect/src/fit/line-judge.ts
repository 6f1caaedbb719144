import { createOddByteFinder, type Neighbours, type OddityFinder } from '@x/kernels';
import { isAsciiLetter } from '../statistics/words.ts';
import { tallyUtf8 } from '../structure/utf8.ts';
import { type OtherReading, PLAINLY, readAsSibling, readAsUtf8 } from './other-line.ts';
import { oddNeighboursIn } from './siblings.ts';

/** Finds and judges the odd lines of one text in a legacy encoding. It learns what is usual there. */
export interface LineJudge {
  find: OddityFinder;
  /** The likeliest other encoding of a line whose byte at `index` is odd. */
  judge(line: Uint8Array, index: number): OtherReading | undefined;
  /** The same for any line. */
  judgeLine(line: Uint8Array): OtherReading | undefined;
  /** A line as UTF-8, or else in a sibling of the page, whether or not it is odd. */
  weigh(line: Uint8Array, asUtf8: boolean): OtherReading | undefined;
}

/** What is odd in a text, and the search for that. */
interface Search {
  neighbours: Neighbours | undefined;
  find: OddityFinder;
}

/**
 * A byte is no longer odd in a place once the lines that have it there have spoken for the page by
 * this many nats. Each counts for one at least, so a text has only so many of them weighed.
 */
const ENOUGH = 6;
/** What the next line loses, in nats, for each e-fold of those that were UTF-8 only by chance. */
const ACCIDENT = 1.5;
const MAX_REMEMBERED = 1000;

const firstSearches = /* @__PURE__ */ new Map<string, Search>();

/** Creates a judge that has seen no line yet. */
export function createLineJudge(encoding: string, language: string | undefined): LineJudge {
  let search = firstSearches.get(encoding) ?? searchOf(oddNeighboursIn(encoding));
  firstSearches.set(encoding, search);
  /** By byte and place. */
  const support = new Map<number, number>();
  const remembered = new Map<number, OtherReading | undefined>();
  let accidents = 0;

  /** A log repeats its words, so each line is weighed only once. */
  function weigh(line: Uint8Array, asUtf8: boolean): OtherReading | undefined {
    const key = fingerprintOf(line) + (asUtf8 ? 0.5 : 0);
    if (remembered.has(key)) return remembered.get(key);
    const other = (asUtf8 ? readAsUtf8 : readAsSibling)(line, encoding, language);
    if (other && asUtf8) {
      // A dictionary has hundreds of lines of one character, and some are bound to look likelier as UTF-8.
      other.odds -= ACCIDENT * Math.log1p(accidents);
      if (other.odds < 0) accidents++;
    }
    if (remembered.size === MAX_REMEMBERED) remembered.clear();
    remembered.set(key, other);
    return other;
  }

  function judgeAsSibling(
    line: Uint8Array,
    index: number,
    neighbours: Neighbours,
  ): OtherReading | undefined {
    const keys = oddPlacesIn(line, index, neighbours);
    if (keys.size === 0) return undefined;
    const other = weigh(line, false);
    const odds = other?.odds ?? Number.NEGATIVE_INFINITY;
    if (odds >= PLAINLY) return other;
    const places = neighbours.places.slice();
    for (const key of keys) {
      const total = (support.get(key) ?? 0) + Math.max(-odds, 1);
      support.set(key, total);
      if (total >= ENOUGH) places[key >> 2] &= ~(1 << (key & 3));
    }
    search = searchOf({ ...neighbours, places });
    return other;
  }

  function judge(line: Uint8Array, index: number): OtherReading | undefined {
    const { good, bad } = tallyUtf8(line, true);
    const utf8 = good > 2 * bad ? weigh(line, true) : undefined;
    if ((utf8 && utf8.odds >= PLAINLY) || !search.neighbours) return utf8;
    const sibling = judgeAsSibling(line, index, search.neighbours);
    return sibling && (!utf8 || sibling.odds > utf8.odds) ? sibling : utf8;
  }

  return {
    find: (bytes, start, end) => search.find(bytes, start, end),
    judge,
    weigh,
    judgeLine(line) {
      const index = search.find(line, 0, line.length);
      return index < 0 ? undefined : judge(line, index);
    },
  };
}

/** A hash of the words of a line that go beyond ASCII. */
function fingerprintOf(line: Uint8Array): number {
  let hash = 0;
  let word = 0;
  let isBeyondAscii = false;
  for (let at = 0; at <= line.length; at++) {
    const byte = at < line.length ? line[at] : 0;
    if (byte >= 0x40) {
      word = Math.imul(word ^ byte, 0x01000193);
      isBeyondAscii ||= byte >= 0x80;
      continue;
    }
    if (isBeyondAscii) hash = Math.imul(hash ^ word, 0x01000193) ^ (word >>> 15);
    word = 0;
    isBeyondAscii = false;
  }
  return hash;
}

function searchOf(neighbours: Neighbours | undefined): Search {
  return { neighbours, find: createOddByteFinder(true, neighbours) };
}

/** Each byte from `index` on that is odd where it stands: four times the byte, and its place. */
function oddPlacesIn(
  line: Uint8Array,
  index: number,
  { letters, places }: Neighbours,
): Set<number> {
  const isLetter = (byte = 0): boolean => (byte < 0x80 ? isAsciiLetter(byte) : letters[byte]);
  const keys = new Set<number>();
  for (let at = index; at < line.length; at++) {
    if (places[line[at]] === 0) continue;
    const place = +isLetter(line[at - 1]) + 2 * +isLetter(line[at + 1]);
    if ((places[line[at]] >> place) & 1) keys.add(4 * line[at] + place);
  }
  return keys;
}
