import { createOddByteFinder, type Oddities, type OddityFinder } from '@x/kernels';
import { isAsciiLetter } from '../statistics/words.ts';
import { tallyUtf8 } from '../structure/utf8.ts';
import { type OtherReading, PLAINLY, readAsSibling, readAsUtf8 } from './other-line.ts';
import { oddNeighboursIn } from './siblings.ts';

/** Once a byte has stood in the same place on this many lines of the page, it is no longer odd there. */
const ENOUGH_LINES = 3;
const MAX_REMEMBERED = 1000;

/** What every text in an encoding starts with. */
const starts = /* @__PURE__ */ new Map<
  string,
  { neighbours: Oddities['neighbours']; find: OddityFinder }
>();

/** Finds and judges the odd lines of one text in a legacy encoding. It learns what is usual there. */
export interface LineJudge {
  find: OddityFinder;
  /** The likeliest other encoding of a line whose byte at `index` is odd. */
  judge(line: Uint8Array, index: number): OtherReading | undefined;
  /** The same for any line. */
  judgeLine(line: Uint8Array): OtherReading | undefined;
}

/** Creates a judge that has seen no line yet. */
export function createLineJudge(encoding: string, language: string | undefined): LineJudge {
  const start = startOf(encoding);
  const { neighbours } = start;
  let { find } = start;
  /** For each byte and place, on how many lines of the page it has stood. */
  const seen = new Map<number, number>();
  const remembered = new Map<string, OtherReading | undefined>();
  const keyOf = (byte: number, afterLetter: boolean, beforeLetter: boolean): number =>
    4 * byte + 2 * +afterLetter + +beforeLetter;
  const isOdd: NonNullable<Oddities['neighbours']>['isOdd'] = (...place) =>
    (seen.get(keyOf(...place)) ?? 0) < ENOUGH_LINES && neighbours?.isOdd(...place) === true;
  const createFinder = (): OddityFinder =>
    createOddByteFinder({ utf8: true, neighbours: neighbours && { ...neighbours, isOdd } });

  /** A log repeats its words, so the line is known by those that are beyond ASCII. */
  function judgeAsUtf8(line: Uint8Array): OtherReading | undefined {
    const words =
      String.fromCharCode(...line)
        .match(/[a-z]*[\x80-\xff][a-z\x80-\xff]*/gi)
        ?.join() ?? '';
    if (remembered.size === MAX_REMEMBERED) remembered.clear();
    if (!remembered.has(words)) remembered.set(words, readAsUtf8(line, encoding, language));
    return remembered.get(words);
  }

  function judgeAsSibling(line: Uint8Array, index: number): OtherReading | undefined {
    const isLetter = (byte = 0): boolean =>
      byte < 0x80 ? isAsciiLetter(byte) : neighbours?.isLetter(byte) === true;
    const placeOf = (at: number) =>
      [line[at], isLetter(line[at - 1]), isLetter(line[at + 1])] as const;
    const keys = new Set<number>();
    for (let at = index; at < line.length; at++) {
      if (line[at] >= 0x80 && isOdd(...placeOf(at))) keys.add(keyOf(...placeOf(at)));
    }
    if (keys.size === 0) return undefined;
    const other = readAsSibling(line, encoding, language);
    if (other && other.odds > 0) return other;
    for (const key of keys) seen.set(key, (seen.get(key) ?? 0) + 1);
    if ([...keys].some((key) => seen.get(key) === ENOUGH_LINES)) find = createFinder();
    return other;
  }

  function judge(line: Uint8Array, index: number): OtherReading | undefined {
    const utf8 = mayBeUtf8(line) ? judgeAsUtf8(line) : undefined;
    if (utf8 && utf8.odds >= PLAINLY) return utf8;
    const sibling = neighbours && judgeAsSibling(line, index);
    return sibling && sibling.odds > (utf8?.odds ?? Number.NEGATIVE_INFINITY) ? sibling : utf8;
  }

  return {
    find: (bytes, start, end) => find(bytes, start, end),
    judge,
    judgeLine(line) {
      const index = find(line, 0, line.length);
      return index < 0 ? undefined : judge(line, index);
    },
  };
}

function mayBeUtf8(line: Uint8Array): boolean {
  const { good, bad } = tallyUtf8(line, true);
  return good > 2 * bad;
}

function startOf(encoding: string): { neighbours: Oddities['neighbours']; find: OddityFinder } {
  let start = starts.get(encoding);
  if (!start) {
    const neighbours = oddNeighboursIn(encoding);
    start = { neighbours, find: createOddByteFinder({ utf8: true, neighbours }) };
    starts.set(encoding, start);
  }
  return start;
}
