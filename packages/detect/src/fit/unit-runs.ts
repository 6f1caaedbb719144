// Where text changes the width or the byte order of its code units. It is the cheapest path through
// the bytes, by Viterbi's algorithm, where each character costs what it does as language and each
// change has a price.
import { traitsOf } from '@x/encodings';
import { byteCost, costInScript, entryCost, isStray, scriptOf } from '../model/unicode-cost.ts';
import { isStrayControl } from '../structure/binary.ts';
import { CR, LF, unitAt } from './lines.ts';

/** A way to lay text out in bytes. */
export interface Layout {
  /** UTF-8 stands for all 8-bit text. */
  encoding: string;
  width: number;
  little: boolean;
  /** Whether a program that took it for 8-bit text has rewritten its line ends. */
  rewritten: boolean;
  /** The price, in nats, of changing to it at the start of a line. */
  price: number;
}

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

/** The cheapest way to have read the bytes up to some offset, ending in some layout. */
interface Step {
  layout: Layout;
  end: number;
  cost: number;
  before?: Step;
  kind: UnitRun['kind'];
  endsLine: boolean;
  script: number;
}

const layouts: readonly Layout[] = [
  { encoding: 'utf-8', width: 1, little: true, rewritten: false, price: 10 },
  { encoding: 'utf-16le', width: 2, little: true, rewritten: false, price: 13 },
  { encoding: 'utf-16be', width: 2, little: false, rewritten: false, price: 16 },
  { encoding: 'utf-16le', width: 2, little: true, rewritten: true, price: 18 },
  { encoding: 'utf-16be', width: 2, little: false, rewritten: true, price: 21 },
  { encoding: 'utf-32le', width: 4, little: true, rewritten: false, price: 22 },
  { encoding: 'utf-32be', width: 4, little: false, rewritten: false, price: 22 },
];

// Costs, in nats.
const TO_REWRITTEN = 9;
/** Rewriting spares no line feed, so it seldom starts after one. */
const AFTER_LINE_FEED = 10;
const REPEATED_BYTE = 0.5;
const SECOND_CR = 6;
const INSIDE_LINE = 10;
const NARROW_LINE_END = 3;
const ADDED_CR = 1;
const UNFINISHED_LINE = 6;
const CUT_UNIT = 14;
const SCRIPT_CHANGE = 2;
const NO_TEXT = 22;
/** A path this far behind another would do better to start from that one. */
const BEAM = 34;
/** What `script` is between the halves of a surrogate pair. */
const HALF_PAIR = 1e9;

/** The layout of an encoding, as it was written. */
export function layoutOf(encoding: string): Layout {
  return traitsOf(encoding).unitWidth === 1
    ? layouts[0]
    : (layouts.find((layout) => layout.encoding === encoding) as Layout);
}

/** Cuts bytes that follow text in the layout `first` into runs. */
export function findUnitRuns(bytes: Uint8Array, first: Layout, edges: Edges): UnitRun[] {
  const steps: (Step | undefined)[][] = [];

  function offer(
    before: Step,
    end: number,
    cost: number,
    endsLine: boolean,
    script = before.script,
    kind: Step['kind'] = 'text',
    layout = before.layout,
  ): void {
    steps[end] ??= [];
    const index = layouts.indexOf(layout);
    const total = before.cost + cost;
    if (total >= (steps[end][index]?.cost ?? Number.POSITIVE_INFINITY)) return;
    steps[end][index] = { layout, end, cost: total, before, kind, endsLine, script };
  }

  function isAfter({ end, layout: { width, little } }: Step, unit: number): boolean {
    if (end === 0) return unit === LF && edges.followsLineFeed;
    return width > 1 && unitAt(bytes, end - width, width, little) === unit;
  }

  /** Whether the next unit is a third of its kind, as in a rule or in padding. */
  function repeats({ end, layout: { width } }: Step): boolean {
    for (let at = end - width; at < end + width; at++)
      if (bytes[at] !== bytes[at - width]) return false;
    return end >= 2 * width;
  }

  function offerChanges(from: Step): void {
    for (const to of layouts) {
      if (to === from.layout) continue;
      const price = to.rewritten && to.encoding === from.layout.encoding ? TO_REWRITTEN : to.price;
      const cost =
        price +
        (!from.endsLine ? INSIDE_LINE : to.rewritten && isAfter(from, LF) ? AFTER_LINE_FEED : 0);
      offer(from, from.end, cost, from.endsLine, 0, 'text', to);
    }
  }

  function readByte(from: Step): void {
    const byte = bytes[from.end];
    // Controls in 8-bit text are padding and separators. They do not turn up in what was added.
    const isNoText = first.width > 1 && isStrayControl(byte);
    const cost = isNoText ? NO_TEXT : repeats(from) ? REPEATED_BYTE : byteCost(byte);
    offer(from, from.end + 1, cost, byte === LF || byte === CR);
  }

  /** The unit ends at `end`, and `extra` is the cost of what stands in it. */
  function readUnit(from: Step, unit: number, end: number, extra = 0): void {
    const [cost, script] = repeats(from)
      ? [REPEATED_BYTE * from.layout.width, from.script]
      : costOf(unit, from);
    const repeat = unit === CR && isAfter(from, CR) ? SECOND_CR : 0;
    offer(from, end, cost + extra + repeat, unit === LF || unit === CR, script);
  }

  function readRewritten(from: Step, unit: number): void {
    const { end: at, layout } = from;
    const [one, two, three] = [bytes[at], bytes[at + 1], bytes[at + 2]];
    if (one === LF) offer(from, at + 1, 2 * NARROW_LINE_END, true, from.script, 'line-end');
    if (one === CR && two === LF) {
      offer(from, at + 2, NARROW_LINE_END, true, from.script, 'line-end');
      offer(from, at + 1, ADDED_CR, from.endsLine, from.script, 'added-cr');
    }
    if (two === CR && three === LF) {
      readUnit(from, layout.little ? one + 256 * LF : 256 * one + LF, at + 3, ADDED_CR);
    }
    // Rewriting would not have spared a byte 0A, unless a byte 0D stood before it.
    const spared = unit === LF && !(layout.little && bytes[at - 1] === CR);
    if (at + 2 <= bytes.length) readUnit(from, unit, at + 2, spared ? NO_TEXT : 0);
  }

  function readWide(from: Step): void {
    const { width, little, rewritten } = from.layout;
    const left = bytes.length - from.end;
    const unit = unitAt(bytes, from.end, width, little);
    if (left < width) offer(from, bytes.length, edges.endsInput ? CUT_UNIT : 3 * left, false);
    if (rewritten) readRewritten(from, unit);
    else if (left >= width && unit <= 0x10ffff) readUnit(from, unit, from.end + width);
  }

  const start: Step = {
    layout: first,
    end: 0,
    cost: 0,
    kind: 'text',
    endsLine: edges.startsLine,
    script: 0,
  };
  steps[0] = layouts.map((layout) => (layout === first ? start : undefined));
  for (let at = 0; at < bytes.length; at++) {
    const arrived = (steps[at] ?? []).filter((step) => step !== undefined);
    if (arrived.length === 0) continue;
    const best = cheapest(arrived);
    for (const step of arrived) if (step === best || step.endsLine) offerChanges(step);
    for (const step of steps[at]) {
      if (step && step.cost < best.cost + BEAM) (step.layout.width > 1 ? readWide : readByte)(step);
    }
  }
  const ends = steps[bytes.length].filter((step) => step !== undefined);
  for (const step of edges.endsInput && first.width > 1 ? ends : []) {
    if (step.layout.width === 1 && bytes.at(-1) !== LF) step.cost += UNFINISHED_LINE;
  }
  return runsUpTo(cheapest(ends));
}

/** The cost of a code unit after a step, and the script that the text is then in. */
function costOf(unit: number, { script, layout }: Step): [cost: number, script: number] {
  if (layout.width === 2 && unit >> 10 === 0x36) return [unit >> 2 === 0x360f ? 6 : 10, HALF_PAIR];
  if (script === HALF_PAIR) return [unit >> 10 === 0x37 ? 4 : NO_TEXT, 0];
  if (unit === 0xfeff) return [1, script];
  // No character has these codes: they are 8-bit CRLF, and a line feed that is a byte out of step.
  if (isStray(unit) || unit === 0x0a0d || unit === 0x0a00) return [NO_TEXT, script];
  const next = scriptOf(unit);
  const cost = costInScript(unit);
  // Punctuation goes with any script, and so does Latin.
  if (next === script || next === scriptOf(0x20)) return [cost, script];
  if (next === scriptOf(0x61)) return [cost, next];
  return [cost + SCRIPT_CHANGE + entryCost(next), next];
}

function cheapest(steps: Step[]): Step {
  return steps.reduce((best, step) => (step.cost < best.cost ? step : best));
}

function runsUpTo(last: Step): UnitRun[] {
  const path: Step[] = [];
  for (let step = last; step.before; step = step.before) path.push(step);
  const runs: UnitRun[] = [];
  function add(run: UnitRun): void {
    const open = runs.at(-1);
    const continues = open?.layout === run.layout && open.kind === run.kind && !open.endsLine;
    if (continues) Object.assign(open, { end: run.end, endsLine: run.endsLine });
    else runs.push(run);
  }
  for (const { before, layout, end, kind, endsLine } of path.reverse()) {
    let start = (before as Step).end;
    if (start === end) continue;
    if (layout.rewritten && end - start === 3) {
      add({ layout, start, end: ++start, kind, endsLine: false });
      add({ layout, start, end: ++start, kind: 'added-cr', endsLine: false });
    }
    add({ layout, start, end, kind, endsLine: endsLine && kind !== 'added-cr' });
  }
  return runs;
}
