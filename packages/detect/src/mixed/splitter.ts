import { concatBytes } from '@x/codec';
import type { Layout } from '../fit/layouts.ts';
import { CR, isLineEnd, LF, REACH, unitAt } from '../fit/lines.ts';
import { finderOf, isOddLastLine, startOfLine } from '../fit/unit-probe.ts';
import { findUnitRuns, type UnitRun } from '../fit/unit-runs.ts';

/** A line with its end, lines of ASCII, or a part of a long or rewritten line. */
export interface Piece extends Pick<UnitRun, 'layout' | 'kind'> {
  /** They are the receiver's to keep. */
  bytes: Uint8Array;
  offset: number;
  startsLine: boolean;
}

/** Cuts an input into pieces, each in one layout. Where the input is cut changes nothing. */
export interface Splitter {
  /** A line is handed over once the next has begun, or the bytes that bear on it have come. */
  write(chunk: Uint8Array): void;
  /** Hands over the lines that are complete. */
  flush(): void;
  end(): void;
}

/** Whether more bytes are on their way, may come some time, or will not come. */
type Future = 'more' | 'quiet' | 'none';

const MAX_PIECE = 16384;
/** How far runs are looked for after an odd place. The last `REACH` of that only serve as evidence. */
const LOOK_AHEAD = 4 * REACH;

/** Creates a splitter for an input that is in the layout `first` at `offset`. */
export function createSplitter(
  first: Layout,
  offset: number,
  take: (piece: Piece) => void,
): Splitter {
  let layout = first;
  let atLineStart = true;
  let afterLineFeed = false;
  /** Never changed in place, since pieces are views of it. `offset` is where it starts. */
  let pending: Uint8Array = new Uint8Array(0);

  function hand(length: number, endsLine: boolean, kind: Piece['kind'] = 'text'): void {
    const piece = {
      layout,
      kind,
      bytes: pending.subarray(0, length),
      offset,
      startsLine: atLineStart,
    };
    const { width, little } = layout;
    afterLineFeed = width > 1 && unitAt(pending, length - width, width, little) === LF;
    pending = pending.subarray(length);
    offset += length;
    atLineStart = kind === 'added-cr' ? atLineStart : endsLine;
    take(piece);
  }

  /**
   * Hands over the lines that end within `length` bytes, and the full pieces of a longer one. Lines
   * of ASCII go together, since any encoding reads them alike.
   */
  function handLines(length: number): void {
    const { width, little } = layout;
    let left = length;
    /** Where the ASCII lines at the start of what is pending end, and whether the next is one too. */
    let asciiEnd = 0;
    let isAscii = width === 1;
    for (let at = 0; at + width <= left; ) {
      const unit = width === 1 ? pending[at] : unitAt(pending, at, width, little);
      at += width;
      if (unit >= 0x80) isAscii = false;
      const endsLine =
        isLineEnd(unit) && !(width === 1 && unit === CR && at < left && pending[at] === LF);
      if (!endsLine && at - asciiEnd < MAX_PIECE) continue;
      if (endsLine && isAscii) {
        asciiEnd = at;
        continue;
      }
      const end = endsLine ? at : boundaryBefore(pending, at, layout);
      if (asciiEnd > 0) hand(asciiEnd, true);
      hand(end - asciiEnd, endsLine);
      left -= end;
      at = asciiEnd = 0;
      isAscii = width === 1;
    }
    if (asciiEnd > 0) hand(asciiEnd, true);
  }

  /** Hands over the runs around an odd place. Returns false if that has to wait. */
  function handRuns(odd: number, future: Future): boolean {
    const end = Math.min(odd + LOOK_AHEAD, pending.length);
    const isAll = end < odd + LOOK_AHEAD;
    if (isAll && future === 'more') return false;
    const start = layout.rewritten ? 0 : startOfLine(pending, odd, layout);
    const edges = {
      startsLine: start === 0 && atLineStart,
      followsLineFeed: start === 0 && afterLineFeed,
      endsInput: isAll && future === 'none',
    };
    const runs = findUnitRuns(pending.subarray(start, end), layout, edges);
    const limit = end - start - (isAll ? 0 : REACH);
    const last = runs.findLastIndex((run) => run.endsLine && run.end <= limit);
    const passesOdd = last >= 0 && start + runs[last].end > Math.min(odd, end - 1);
    if (isAll && future === 'quiet' && !passesOdd) return false;
    if (start > 0) hand(start, false);
    for (const run of passesOdd && !edges.endsInput ? runs.slice(0, last + 1) : runs) {
      if (run.start >= limit) break;
      const isLong = run.kind === 'text' && run.end > limit;
      const length = isLong
        ? boundaryBefore(pending, limit - run.start, run.layout)
        : run.end - run.start;
      layout = run.layout;
      hand(length, run.endsLine && !isLong, run.kind);
    }
    return true;
  }

  function split(future: Future): void {
    while (pending.length > 0) {
      const whole = pending.length - (pending.length % layout.width);
      let odd = layout.rewritten ? 0 : finderOf(layout)(pending, 0, whole);
      if (odd < 0) {
        // The next byte may show that a line end was half of a unit.
        const isOpen = future === 'more' && layout.width === 1;
        handLines(
          future === 'more' ? startOfLine(pending, isOpen ? whole - 1 : whole, layout) : whole,
        );
        if (future === 'more' || !isOddLastLine(pending, layout)) break;
        odd = pending.length - (pending.length % layout.width);
      } else if (!layout.rewritten) {
        const before = pending.length;
        handLines(startOfLine(pending, odd, layout));
        odd -= before - pending.length;
      }
      if (!handRuns(odd, future)) return;
    }
    if (future === 'none' && pending.length > 0) hand(pending.length, false);
  }

  return {
    write(chunk) {
      pending = concatBytes([pending, chunk]);
      split('more');
    },
    flush: () => split('quiet'),
    end: () => split('none'),
  };
}

/** A place at most `end` at which to cut a long line: between characters, if one is near. */
function boundaryBefore(bytes: Uint8Array, end: number, { width }: Layout): number {
  if (width > 1) return end - (end % width);
  const first = Math.max(end - 64, 0);
  const near = bytes.subarray(first, end);
  // No encoding has a trail byte this low. Failing that, a character of UTF-8 is left whole.
  const cut =
    near.findLastIndex((byte) => byte < 0x30) + 1 || near.findLastIndex((byte) => byte >> 6 !== 2);
  return cut > 0 ? first + cut : end;
}
