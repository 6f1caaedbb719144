import { findNonAscii } from '../structure/scan.ts';
import { layoutOf } from './layouts.ts';
import { createLineJudge } from './line-judge.ts';
import { lineEnd, lineStart, REACH } from './lines.ts';
import { PLAINLY } from './other-line.ts';
import type { Probe } from './probe.ts';
import { createNarrowProbe } from './unit-probe.ts';

/** So many bytes after one bear on whether it is odd. */
const AHEAD = 16;

/** Creates the probe of a legacy encoding. It keeps a line back from its first byte beyond ASCII. */
export function createPageProbe(from: string, language: string | undefined): Probe {
  const { find, judge } = createLineJudge(from, language);
  const narrow = createNarrowProbe(from, layoutOf(from), true);

  function releasable(bytes: Uint8Array, checked: number): number {
    const first = findNonAscii(bytes.subarray(0, checked), lineStart(bytes, checked));
    return first < 0 ? checked : first;
  }

  return {
    find,
    releasable,
    lineStart: narrow.lineStart,
    searchable(bytes, start, last) {
      if (last) return bytes.length;
      const unsure = Math.max(bytes.length - AHEAD, start);
      return unsure + lineStart(bytes.subarray(unsure), bytes.length - unsure);
    },
    judge(bytes, at, last) {
      const stop = releasable(bytes, at);
      if (bytes[at] < 0x80) {
        const found = narrow.judge(bytes, at, last);
        return found?.change ? { ...found, change: { ...found.change, stop } } : found;
      }
      const end = lineEnd(bytes, at, Math.min(at + REACH, bytes.length));
      if (end === bytes.length && !last) return undefined;
      const start = lineStart(bytes, at);
      const line = bytes.subarray(start, end);
      const nul = line.indexOf(0);
      const units =
        nul < 0
          ? undefined
          : narrow.judge(bytes.subarray(0, Math.min(end + 1, at + REACH)), start + nul, true);
      if (units?.change) return { end, change: { ...units.change, stop } };
      const other = judge(line, at - start);
      if (!other || other.odds < PLAINLY) return { end, isCostly: units?.isCostly };
      return { end, change: { offset: start, from, to: other.encoding, stop } };
    },
  };
}
