import { decodeUnits, type Form, part } from './form.ts';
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
  /** Whether there is a U+FEFF. */
  hasBom: boolean;
  startsWithLf: boolean;
  endsWithCr: boolean;
}

/**
 * A run that has been tallied. Its methods work until any codec is next used, `text` before `units`.
 * Dense damage makes a run every few bytes, and closures would cost a quarter more time there.
 */
export class TalliedRun {
  readonly tally: Tally;
  /** Where `decodeRun` would have stopped. */
  readonly stop: number;
  /** How many UNITS hold the text, or what puts it there and says so. */
  readonly #count: number | (() => number);

  constructor(tally: Tally, stop: number, count: number | (() => number)) {
    this.tally = tally;
    this.stop = stop;
    this.#count = count;
  }

  text(): string {
    return readUnits(this.#decode());
  }

  /** The UTF-16 units of the text, as a view of the scratch memory. */
  units(): Uint16Array {
    const count = this.#decode();
    swapHostOrder(UNITS, count);
    return new Uint16Array(scratch().bytes.buffer, UNITS, count);
  }

  #decode(): number {
    return typeof this.#count === 'number' ? this.#count : this.#count();
  }
}

const CR = 0x0d;
const LF = 0x0a;
const NOTHING: Tally = {
  lf: 0,
  crlf: 0,
  cr: 0,
  tail: 0,
  hasBom: false,
  startsWithLf: false,
  endsWithCr: false,
};

/** Checks a run as `decodeRun` does and tallies it, and builds no string unless it is asked to. */
export function tallyRun(
  { name, form }: KernelScheme,
  bytes: Uint8Array,
  start: number,
  end: number,
): TalliedRun {
  const inPlace = usesKernels(end - start, 256) && name === 'utf-8';
  return (inPlace && tallyUtf8(form, bytes, start, end)) || tallyDecoded(form, bytes, start, end);
}

/** UTF-8 is checked and tallied as it is, in a third of the time that decoding alone takes. */
function tallyUtf8(
  form: Form,
  bytes: Uint8Array,
  start: number,
  end: number,
): TalliedRun | undefined {
  const stop = checkUtf8Run(bytes, start, end);
  if (stop === start) return undefined;
  scratch().bytes.set(part(bytes, start, stop), INPUT);
  tallyKernels().tallyUtf8(stop - start);
  const tally = kernelTally(scratch().view, bytes[start], bytes[stop - 1]);
  return new TalliedRun(tally, stop, () => decodeUnits(form, bytes, start, stop).length);
}

function tallyDecoded(form: Form, bytes: Uint8Array, start: number, end: number): TalliedRun {
  const { stop, length } = decodeUnits(form, bytes, start, end);
  return new TalliedRun(length === 0 ? NOTHING : tallyUnits(scratch().view, length), stop, length);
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
    hasBom: view.getInt32(TALLY + 16, true) !== 0,
    startsWithLf: first === LF,
    endsWithCr: last === CR,
  };
}

function plainTally(view: DataView, count: number): Tally {
  let lf = 0;
  let crlf = 0;
  let cr = 0;
  let tail = 0;
  let last = 0;
  let hasBom = false;
  for (let index = 0; index < count; index++) {
    const unit = unitAt(view, index);
    if (unit === CR || unit === LF) {
      tail = 0;
      if (unit === CR) cr++;
      else if (last === CR) crlf++;
      else lf++;
    } else if (unit >> 10 !== 0x37) {
      tail++;
      hasBom ||= unit === 0xfeff;
    }
    last = unit;
  }
  const startsWithLf = unitAt(view, 0) === LF;
  return { lf, crlf, cr: cr - crlf, tail, hasBom, startsWithLf, endsWithCr: last === CR };
}

function unitAt(view: DataView, index: number): number {
  return view.getUint16(UNITS + 2 * index, true);
}
