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
const MAX_REMEMBERED = 1000;

const firstSearches = /* @__PURE__ */ new Map<string, Search>();

/** Creates a judge that has seen no line yet. */
export function createLineJudge(encoding: string, language: string | undefined): LineJudge {
  let search = firstSearches.get(encoding) ?? searchOf(oddNeighboursIn(encoding));
  firstSearches.set(encoding, search);
  /** By byte and place. */
  const support = new Map<number, number>();
  const remembered = new Map<string, OtherReading | undefined>();

  /** A log repeats its words, so a line is known by its bytes beyond ASCII and the letters beside them. */
  function judgeAsUtf8(line: Uint8Array): OtherReading | undefined {
    const { good, bad } = tallyUtf8(line, true);
    if (good <= 2 * bad) return undefined;
    const words =
      String.fromCharCode(...line)
        .match(/[a-z]?[\x80-\xff]+[a-z]?/gi)
        ?.join() ?? '';
    if (remembered.size === MAX_REMEMBERED) remembered.clear();
    if (!remembered.has(words)) remembered.set(words, readAsUtf8(line, encoding, language));
    return remembered.get(words);
  }

  function judgeAsSibling(
    line: Uint8Array,
    index: number,
    neighbours: Neighbours,
  ): OtherReading | undefined {
    const keys = oddPlacesIn(line, index, neighbours);
    if (keys.size === 0) return undefined;
    const other = readAsSibling(line, encoding, language);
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
    const utf8 = judgeAsUtf8(line);
    if ((utf8 && utf8.odds >= PLAINLY) || !search.neighbours) return utf8;
    const sibling = judgeAsSibling(line, index, search.neighbours);
    return sibling && (!utf8 || sibling.odds > utf8.odds) ? sibling : utf8;
  }

  return {
    find: (bytes, start, end) => search.find(bytes, start, end),
    judge,
    judgeLine(line) {
      const index = search.find(line, 0, line.length);
      return index < 0 ? undefined : judge(line, index);
    },
  };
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
