import { decodeUnits, part } from './form.ts';
import { INPUT, TALLY, UNITS } from './layout.ts';
import { tallyKernels } from './modules.ts';
import { usesKernels } from './path.ts';
import type { KernelScheme } from './scheme.ts';
import { scratch, swapHostOrder } from './scratch.ts';
import { readUnits } from './strings.ts';
import { checkUtf8Run } from './utf8.ts';

/** What a run of text has in it. It is taken by itself, so a CR at its end is a lone one. */
export interface Tally {
  lf: number;
  crlf: number;
  cr: number;
  /** The code points after the last line end, or all of them if there is none. */
  tail: number;
  /** False if there is neither a U+FEFF nor a U+FFFE. */
  mayHaveBom: boolean;
  startsWithLf: boolean;
  endsWithCr: boolean;
}

/** A run that has been tallied. Its methods work until any codec is next used, `text` before `units`. */
export interface TalliedRun {
  tally: Tally;
  /** Where `decodeRun` would have stopped. */
  stop: number;
  text(): string;
  /** The UTF-16 units of the text, as a view of the scratch memory. */
  units(): Uint16Array;
}

const CR = 0x0d;
const LF = 0x0a;

/** Checks a run as `decodeRun` does and tallies it, and builds no string unless it is asked to. */
export function tallyRun(
  scheme: KernelScheme,
  bytes: Uint8Array,
  start: number,
  end: number,
): TalliedRun {
  const { view } = scratch();
  if (scheme.name !== 'utf-8' || !usesKernels(end - start)) {
    const { stop, length } = decodeUnits(scheme.form, bytes, start, end);
    return runOf(tallyUnits(view, length), stop, () => length);
  }
  // UTF-8 is checked and tallied as it is, in a third of the time that decoding alone takes.
  const stop = checkUtf8Run(bytes, start, end);
  if (stop === start) return runOf(plainTally(view, 0), stop, () => 0);
  scratch().bytes.set(part(bytes, start, stop), INPUT);
  tallyKernels().tallyUtf8(stop - start);
  const decode = (): number => decodeUnits(scheme.form, bytes, start, stop).length;
  return runOf(kernelTally(view, bytes[start], bytes[stop - 1]), stop, decode);
}

/** `decode` sees to it that the text is in UNITS, and gives its length. */
function runOf(tally: Tally, stop: number, decode: () => number): TalliedRun {
  return {
    tally,
    stop,
    text: () => readUnits(decode()),
    units() {
      const count = decode();
      swapHostOrder(UNITS, count);
      return new Uint16Array(scratch().bytes.buffer, UNITS, count);
    },
  };
}

function tallyUnits(view: DataView, count: number): Tally {
  if (!usesKernels(count)) return plainTally(view, count);
  tallyKernels().tallyUnits(count);
  return kernelTally(view, unitAt(view, 0), unitAt(view, count - 1));
}

function kernelTally(view: DataView, first: number, last: number): Tally {
  return {
    lf: view.getInt32(TALLY, true),
    crlf: view.getInt32(TALLY + 4, true),
    cr: view.getInt32(TALLY + 8, true),
    tail: view.getInt32(TALLY + 12, true),
    mayHaveBom: view.getInt32(TALLY + 16, true) !== 0,
    startsWithLf: first === LF,
    endsWithCr: last === CR,
  };
}

function plainTally(view: DataView, count: number): Tally {
  let [lf, crlf, cr, tail, last] = [0, 0, 0, 0, 0];
  let mayHaveBom = false;
  for (let index = 0; index < count; index++) {
    const unit = unitAt(view, index);
    if (unit === CR || unit === LF) {
      tail = 0;
      if (unit === CR) cr++;
      else if (last === CR) crlf++;
      else lf++;
    } else if (unit >> 10 !== 0x37) {
      tail++;
      mayHaveBom ||= (unit | 0x0101) === 0xffff;
    }
    last = unit;
  }
  const startsWithLf = count > 0 && unitAt(view, 0) === LF;
  return { lf, crlf, cr: cr - crlf, tail, mayHaveBom, startsWithLf, endsWithCr: last === CR };
}

function unitAt(view: DataView, index: number): number {
  return view.getUint16(UNITS + 2 * index, true);
}
