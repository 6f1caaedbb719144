// Where text changes the width or the byte order of its code units. It is the cheapest path through
// the bytes, by Viterbi's algorithm, where each character costs what it does as language and each
// change has a price.
import { byteCost } from '../model/unicode-cost.ts';
import { isStrayControl } from '../structure/binary.ts';
import { type Layout, layouts } from './layouts.ts';
import { CR, isLineEnd, LF, unitAt } from './lines.ts';
import { costOfUnit, NO_TEXT, scriptAfter } from './unit-cost.ts';

/** Some bytes in one layout, up to the end of a line at most. */
export interface UnitRun {
  layout: Layout;
  start: number;
  end: number;
  /** Rewriting leaves 8-bit line ends, and CRs that were put before any byte 0A. */
  kind: 'text' | 'line-end' | 'added-cr';
  endsLine: boolean;
}

/** Where some bytes stand in the input. */
export interface Edges {
  startsLine: boolean;
  /** Whether a line feed in the first layout stands before them. */
  followsLineFeed: boolean;
  endsInput: boolean;
}

// Costs, in nats.
const TO_REWRITTEN = 9;
/** Rewriting spares no line feed, so it seldom starts after one. */
const AFTER_LINE_FEED = 10;
const INSIDE_LINE = 10;
const REPEATED_BYTE = 0.5;
/** Chinese UTF-16 is a jumble of all but small letters, which seldom follows 8-bit text. */
const JUMBLE = 1;
const PLAIN_BYTE = 4;
const SECOND_CR = 6;
const NARROW_LINE_END = 3;
const EXTRA_CR = 1;
const UNFINISHED_LINE = 6;
const CUT_UNIT = 14;
/** A path this far behind another would do better to start from that one. */
const BEAM = 34;

// What the last step of a path was: the index of its kind, and a bit for the end of a line.
const kinds = ['text', 'line-end', 'added-cr'] as const;
const LINE_END = 1;
const ADDED_CR = 2;
const ENDS_LINE = 4;

/**
 * A cell is the cheapest path that has read the bytes up to some offset and is then in some layout.
 * Its index is 8 times the offset, plus that of the layout.
 */
interface Cells {
  costs: Float32Array;
  before: Int32Array;
  scripts: Int32Array;
  steps: Uint8Array;
}

/** Cuts bytes that follow text in the layout `first` into runs. */
export function findUnitRuns(bytes: Uint8Array, first: Layout, edges: Edges): UnitRun[] {
  const cells = cellsFor(bytes.length);
  const { costs, before, scripts, steps } = cells;

  function offer(from: number, to: number, cost: number, step: number, script: number): void {
    if (costs[from] + cost >= costs[to]) return;
    costs[to] = costs[from] + cost;
    before[to] = from;
    steps[to] = step;
    scripts[to] = script;
  }

  function isAfter(cell: number, unit: number): boolean {
    const { width, little } = layouts[cell & 7];
    if (cell < 8) return unit === LF && edges.followsLineFeed;
    return width > 1 && unitAt(bytes, (cell >> 3) - width, width, little) === unit;
  }

  /** Whether the unit at `at` is the third of its kind, as in a rule or in padding. */
  function repeats(at: number, width: number): boolean {
    if (at < 2 * width) return false;
    for (let next = at + width - 1; next >= at - width; next--) {
      if (bytes[next] !== bytes[next - width]) return false;
    }
    return true;
  }

  function offerChanges(from: number): void {
    const at = from >> 3;
    const step = steps[from] & ENDS_LINE;
    // Inside a line, only a NUL or a mark is a reason to think of wider units.
    const mayWiden =
      step || at === 0 || bytes[at] === 0 || bytes[at + 1] === 0 || bytes[at] >= 0xfe;
    for (let index = 0; index < (mayWiden ? layouts.length : 1); index++) {
      const { encoding, rewritten, price } = layouts[index];
      if (rewritten && !step && at > 0) continue;
      const base = rewritten && encoding === layouts[from & 7].encoding ? TO_REWRITTEN : price;
      const place = !step ? INSIDE_LINE : rewritten && isAfter(from, LF) ? AFTER_LINE_FEED : 0;
      offer(from, 8 * at + index, base + place, step, 0);
    }
  }

  function costOfByte(at: number): number {
    const byte = bytes[at];
    // Controls in 8-bit text are padding and separators. They do not turn up in what was added.
    if (first.width > 1 && isStrayControl(byte)) return NO_TEXT;
    // That is CRLF in UTF-16, and all that shows a line of Chinese not to be in a code page.
    if (byte === 0 && isLineEnd(bytes[at - 1]) && bytes[at - 2] === 0) return NO_TEXT;
    if (repeats(at, 1)) return REPEATED_BYTE;
    const cost = byteCost(byte);
    return first.width === 1 && cost > PLAIN_BYTE ? cost + JUMBLE : cost;
  }

  function readByte(from: number): void {
    offer(from, from + 8, costOfByte(from >> 3), isLineEnd(bytes[from >> 3]) ? ENDS_LINE : 0, 0);
  }

  /** The unit takes `length` bytes, and `extra` is the cost of what stands in it. */
  function readUnit(from: number, unit: number, length: number, extra: number): void {
    const { width } = layouts[from & 7];
    const script = scripts[from];
    const cost = repeats(from >> 3, width)
      ? REPEATED_BYTE * width
      : costOfUnit(unit, width, script);
    const second = unit === CR && isAfter(from, CR) ? SECOND_CR : 0;
    const step = isLineEnd(unit) ? ENDS_LINE : 0;
    offer(from, from + 8 * length, cost + extra + second, step, scriptAfter(unit, width, script));
  }

  function readRewritten(from: number, unit: number, little: boolean): void {
    const at = from >> 3;
    const script = scripts[from];
    if (bytes[at] === LF) offer(from, from + 8, 2 * NARROW_LINE_END, LINE_END | ENDS_LINE, script);
    if (bytes[at] === CR && bytes[at + 1] === LF) {
      offer(from, from + 16, NARROW_LINE_END, LINE_END | ENDS_LINE, script);
      offer(from, from + 8, EXTRA_CR, ADDED_CR | (steps[from] & ENDS_LINE), script);
    }
    if (bytes[at + 1] === CR && bytes[at + 2] === LF) {
      readUnit(from, little ? bytes[at] + 256 * LF : 256 * bytes[at] + LF, 3, EXTRA_CR);
    }
    // Rewriting would not have spared a byte 0A, unless a byte 0D stood before it.
    const spared = unit === LF && !(little && bytes[at - 1] === CR);
    if (at + 2 <= bytes.length) readUnit(from, unit, 2, spared ? NO_TEXT : 0);
  }

  function readWide(from: number): void {
    const { width, little, rewritten } = layouts[from & 7];
    const left = bytes.length - (from >> 3);
    const unit = left < width ? -1 : unitAt(bytes, from >> 3, width, little);
    if (left < width) offer(from, from + 8 * left, edges.endsInput ? CUT_UNIT : 3 * left, 0, 0);
    if (rewritten) readRewritten(from, unit, little);
    else if (unit >= 0 && unit <= 0x10ffff) readUnit(from, unit, width, 0);
  }

  function cheapestAt(offset: number): number {
    let best = 8 * offset;
    for (let cell = best + 1; cell < 8 * offset + 8; cell++)
      if (costs[cell] < costs[best]) best = cell;
    return best;
  }

  const start = layouts.indexOf(first);
  costs[start] = scripts[start] = 0;
  before[start] = -1;
  steps[start] = edges.startsLine ? ENDS_LINE : 0;
  for (let at = 0; at < bytes.length; at++) {
    const best = cheapestAt(at);
    const limit = costs[best] + BEAM;
    for (let cell = 8 * at; cell < 8 * at + 8; cell++) {
      const hasRead = costs[cell] < limit && before[cell] < 8 * at;
      if (hasRead && (cell === best || steps[cell] & ENDS_LINE)) offerChanges(cell);
    }
    if (costs[8 * at] < limit) readByte(8 * at);
    for (let cell = 8 * at + 1; cell < 8 * at + 8; cell++) if (costs[cell] < limit) readWide(cell);
  }
  if (edges.endsInput && first.width > 1 && bytes.at(-1) !== LF) {
    costs[8 * bytes.length] += UNFINISHED_LINE;
  }
  return runsUpTo(cheapestAt(bytes.length), cells);
}

let shared: Cells | undefined;

/** Cells that no path has reached. They last until the next call. */
function cellsFor(length: number): Cells {
  const count = 8 * (length + 1);
  if (!shared || shared.costs.length < count) {
    shared = {
      costs: new Float32Array(count),
      before: new Int32Array(count),
      scripts: new Int32Array(count),
      steps: new Uint8Array(count),
    };
  }
  shared.costs.fill(Number.POSITIVE_INFINITY, 0, count);
  return shared;
}

function runsUpTo(last: number, { before, steps }: Cells): UnitRun[] {
  const runs: UnitRun[] = [];
  function prepend(layout: Layout, start: number, end: number, step: number): void {
    const kind = kinds[step & ~ENDS_LINE];
    const endsLine = step >= ENDS_LINE && kind !== 'added-cr';
    const next = runs.at(-1);
    if (next?.layout === layout && next.kind === kind && !endsLine) next.start = start;
    else runs.push({ layout, start, end, kind, endsLine });
  }
  for (let cell = last; before[cell] >= 0; cell = before[cell]) {
    const layout = layouts[cell & 7];
    const start = before[cell] >> 3;
    const end = cell >> 3;
    if (layout.rewritten && end - start === 3) {
      prepend(layout, start + 2, end, steps[cell]);
      prepend(layout, start + 1, start + 2, ADDED_CR);
      prepend(layout, start, start + 1, 0);
    } else if (start < end) {
      prepend(layout, start, end, steps[cell]);
    }
  }
  return runs.reverse();
}
