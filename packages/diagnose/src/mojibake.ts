import type { Repair, Repairer, RepairResult } from '@x/repair';
import { createLineCounter, type Position } from './line-counter.ts';

/**
 * A line that has mojibake, or a part of a long one. Its position is that of its first repair.
 * @internal
 */
export interface GarbledLine extends Position {
  /** Its text as it stands, and repaired. An ellipsis marks where a line goes on. */
  before: string;
  after: string;
  /** The mistakes of the first repair, such as `utf-8 read as windows-1252`. */
  cause: string;
}

/** How much of a line is shown before its first repair, and from there on, in UTF-16 units. */
const LEAD = 40;
const LENGTH = 160;

/** Wraps a repairer, and tells `onLine` of each line that it changes. @internal */
export function watchRepairs(repairer: Repairer, onLine: (line: GarbledLine) => void): Repairer {
  const lines = createLineCounter();
  /** The text that has gone in and not come out yet, and the index of its start. */
  let pending = '';
  let origin = 0;
  /** The index up to which repairs have been shown. */
  let shown = 0;

  function watch(result: RepairResult): RepairResult {
    const repairs = result.repairs.map((repair) => ({ ...repair, index: repair.index - origin }));
    const growth = repairs.reduce((sum, one) => sum + one.replacement.length - one.length, 0);
    const given = pending.slice(0, result.text.length - growth);
    let counted = 0;
    repairs.forEach(({ index }, at) => {
      lines.write(given.slice(counted, index));
      counted = index;
      if (origin + index < shown) return;
      const { end, ...part } = describe(given, repairs, at);
      shown = origin + end;
      onLine({ ...lines.position, ...part });
    });
    lines.write(given.slice(counted));
    pending = pending.slice(given.length);
    origin += given.length;
    return result;
  }

  return {
    write(text) {
      pending += text;
      return watch(repairer.write(text));
    },
    end: () => watch(repairer.end()),
  };
}

function describe(
  text: string,
  repairs: Repair[],
  first: number,
): Omit<GarbledLine, keyof Position> & { end: number } {
  const { index, steps } = repairs[first];
  // Neither end of the part shown is half a surrogate pair.
  const lead = text
    .slice(Math.max(index - LEAD, 0), index)
    .replace(/^.*[\r\n]|^[\udc00-\udfff]/s, '');
  const [rest] = text.slice(index, index + LENGTH).split(/[\r\n]|[\ud800-\udbff]$/, 1);
  let end = index + rest.length;
  let after = lead;
  let done = index;
  for (let at = first; at < repairs.length && repairs[at].index < end; at++) {
    after += text.slice(done, repairs[at].index) + repairs[at].replacement;
    done = repairs[at].index + repairs[at].length;
  }
  end = Math.max(end, done);
  const start = index - lead.length;
  const [opening, closing] = [start - 1, end].map((at) =>
    /[^\r\n]/.test(text[at] ?? '') ? '…' : '',
  );
  return {
    end,
    before: opening + text.slice(start, end) + closing,
    after: opening + after + text.slice(done, end) + closing,
    cause: steps.map(({ written, readAs }) => `${written} read as ${readAs}`).join(', then '),
  };
}
