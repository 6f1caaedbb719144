// The probes for a change of code units: UTF-16 in 8-bit text, and anything else in UTF-16.
import { createOddByteFinder, createOddUnitFinder, type OddityFinder } from '@x/kernels';
import type { Layout } from './layouts.ts';
import { CR, isLineEnd, LF, lineEnd, lineStart, REACH, REACH_BACK, unitAt } from './lines.ts';
import type { Judgement, Probe } from './probe.ts';
import { findUnitRuns } from './unit-runs.ts';

const finders = /* @__PURE__ */ new Map<string, OddityFinder>();

/** The search for places where text may leave a layout. None can leave UTF-32 and still be valid. */
export function finderOf({ encoding, width, little }: Layout): OddityFinder {
  let find = finders.get(encoding);
  if (!find) {
    if (width === 1) find = createOddByteFinder(false);
    else find = width === 2 ? createOddUnitFinder(little) : () => -1;
    finders.set(encoding, find);
  }
  return find;
}

/** Where the line that holds the unit at `at` starts, as far as the reach goes. */
export function startOfLine(bytes: Uint8Array, at: number, { width, little }: Layout): number {
  if (width === 1) {
    // A line end next to a NUL may be half of a unit, and its line then belongs with this one.
    const first = Math.max(at - REACH_BACK, 0);
    let start = lineStart(bytes, at);
    while (start > first && (bytes[start] === 0 || bytes[start - 2] === 0)) {
      start = Math.max(lineStart(bytes, start - 1), first);
    }
    return start;
  }
  let start = at;
  while (start >= width && at - start < REACH_BACK) {
    const unit = unitAt(bytes, start - width, width, little);
    // Big-endian, a line feed with a CR put in it starts as a CR does.
    if (unit === LF || (unit === CR && little)) break;
    start -= width;
  }
  return start;
}

/**
 * Whether the last line of UTF-16, which has no line end to show it, may be something else. Rare
 * characters look like 8-bit text too, so it takes an odd length, or a last few units that are
 * nearly all pairs of ASCII bytes, or ASCII in the other byte order.
 */
export function isOddLastLine(line: Uint8Array, { width, little }: Layout): boolean {
  if (width !== 2 || line.length === 0) return false;
  const isSwapped = line.subarray(-4).some((byte, at) => byte === 0 && at % 2 === (little ? 0 : 1));
  const end = line.subarray(-16);
  const others = end.filter((byte) => byte < LF || byte >= 0x7f).length;
  return line.length % 2 === 1 || isSwapped || others <= (end.length === 16 ? 3 : 0);
}

/** Where the line of `at`, up to `end`, first leaves a layout, and for which. */
function findChange(
  bytes: Uint8Array,
  at: number,
  end: number,
  layout: Layout,
  last: boolean,
): { offset: number; to: string } | undefined {
  const start = startOfLine(bytes, at, layout);
  const { width, little } = layout;
  const edges = {
    startsLine: at - start < REACH_BACK,
    followsLineFeed: width > 1 && unitAt(bytes, start - width, width, little) === LF,
    endsInput: last && end === bytes.length,
  };
  const run = findUnitRuns(bytes.subarray(start, end), layout, edges).find(
    (run) =>
      run.layout !== layout && (run.layout.encoding !== layout.encoding || run.kind !== 'text'),
  );
  return run && { offset: start + run.start, to: run.layout.encoding };
}

/**
 * Creates the probe of 8-bit text. One that `holds` keeps an odd place back until it has been
 * judged. Any other keeps back only what is not valid anyway, and tells before the line ends.
 */
export function createNarrowProbe(from: string, layout: Layout, holds: boolean): Probe {
  const isHeld = (byte: number): boolean => holds || byte >= 0xfe;
  return {
    find: finderOf(layout),
    searchable: (bytes) => bytes.length,
    lineStart: (bytes, checked) => startOfLine(bytes, Math.max(checked - 1, 0), layout),
    judge(bytes, at, last) {
      if (bytes[at] >= 0xfe && at + 1 < bytes.length && (bytes[at] ^ bytes[at + 1]) !== 1) {
        return { end: at + 1 };
      }
      const stop = lineEnd(bytes, at, Math.min(at + REACH, bytes.length));
      if (stop === bytes.length && !last) return undefined;
      const end = Math.min(stop + 1, bytes.length);
      const change = findChange(bytes, at, end, layout, last);
      return {
        end,
        isCostly: true,
        change: change && { ...change, from, stop: isHeld(bytes[at]) ? at : stop },
      };
    },
    releasable: (bytes, checked) => (isHeld(bytes[checked]) ? checked : bytes.length),
  };
}

/**
 * Creates the probe of UTF-16 or UTF-32. One that `holds` keeps each line back until it is whole.
 * Any other keeps nothing back, and tells before the next line end or damage.
 */
export function createWideProbe(from: string, layout: Layout, holds: boolean): Probe {
  const { width, little } = layout;
  const wholeUnits = (bytes: Uint8Array, start: number): number =>
    bytes.length - ((bytes.length - start) % width);

  /** The second of two CRs before `at`, which would end an empty line, may be one that was added. */
  function beforeAddedCr(bytes: Uint8Array, at: number): number | undefined {
    const isCr = (start: number): boolean => unitAt(bytes, start, 2, little) === CR;
    return !little && width === 2 && isCr(at - 4) && isCr(at - 2) ? at - 2 : undefined;
  }

  function judgeUpTo(
    bytes: Uint8Array,
    at: number,
    stop: number,
    end: number,
    last: boolean,
  ): Judgement {
    const change = findChange(bytes, at, end, layout, last);
    return {
      end,
      isCostly: true,
      change: change && {
        ...change,
        from,
        stop: holds ? change.offset : (beforeAddedCr(bytes, at) ?? stop),
      },
    };
  }

  return {
    find: finderOf(layout),
    searchable: wholeUnits,
    lineStart: (bytes, checked) => startOfLine(bytes, checked, layout),
    judge(bytes, at, last) {
      const limit = wholeUnits(bytes, at);
      for (let stop = at; stop < limit; stop += width) {
        const unit = unitAt(bytes, stop, width, little);
        if (isLineEnd(unit) || unit >> 11 === 0x1b || stop - at === REACH) {
          return judgeUpTo(bytes, at, stop, stop + width, false);
        }
      }
      return last ? { ...judgeUpTo(bytes, at, limit, bytes.length, true), end: limit } : undefined;
    },
    releasable: (bytes, checked) =>
      holds ? startOfLine(bytes, checked, layout) : (beforeAddedCr(bytes, checked) ?? bytes.length),
    judgeEnd(bytes, limit) {
      const isOdd = isOddLastLine(bytes.subarray(startOfLine(bytes, limit, layout)), layout);
      return isOdd ? judgeUpTo(bytes, limit, limit, bytes.length, true) : undefined;
    },
  };
}
