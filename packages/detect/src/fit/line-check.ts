import { concatBytes } from '@x/codec';
import { traitsOf } from '@x/encodings';
import { layoutOf } from './layouts.ts';
import { REACH, REACH_BACK } from './lines.ts';
import { createPageProbe } from './page-probe.ts';
import type { EncodingChange, Judgement, Probe } from './probe.ts';
import { createNarrowProbe, createWideProbe } from './unit-probe.ts';

/** How lines are checked, and who hears of it. */
export interface LineCheckOptions {
  language: string | undefined;
  /** Whether it may keep back more than a character, so that nothing garbled gets through. */
  holds: boolean;
  /** Gets every byte, in order. */
  release(bytes: Uint8Array): void;
  /** Is told once the bytes before a change have been released. Unless it throws, the rest follow. */
  onChange(change: EncodingChange, otherPart: Uint8Array): void;
}

/** Checks that an input stays in its encoding. Where the input is cut changes nothing. */
export interface LineCheck {
  /** Says what the bytes from here on should be in. Against a weak guess, only UTF-16 counts. */
  expect(encoding: string, isWeakGuess?: boolean): void;
  write(chunk: Uint8Array): void;
  /** Releases what is being kept back, unjudged. */
  flush(): void;
  /** Leaves out the next `length` bytes. */
  skip(length: number): void;
  end(): void;
}

/** So many bytes before a place bear on whether it is odd. */
const BEHIND = 32;
/** So much of a chunk takes the check past all that earlier chunks bear on. */
const JOINT = BEHIND + REACH_BACK + 2 * REACH;

/** A long chunk is taken in slices, so that each is decoded while it is still in the cache. */
const SLICE = 1 << 18;

/**
 * Data that is odd all over, as binary data is, would take fifty times as long as text. So after a
 * first few hundred, there is one costly false alarm at most for this many bytes.
 */
const BYTES_PER_ALARM = 8192;
const FREE_ALARMS = 256;

/** Creates a check for an input from `offset` on. It checks nothing until it `expect`s something. */
export function createLineCheck(offset: number, options: LineCheckOptions): LineCheck {
  let probe: Probe | undefined;
  /** The last bytes before the current chunk, which starts at `offset`. */
  let recent: Uint8Array = new Uint8Array(0);
  let chunk: Uint8Array = recent;
  let checked = offset;
  let released = offset;
  /** The offset at which the false alarms so far are paid for. */
  let paidAt = Number.NEGATIVE_INFINITY;

  function releaseTo(end: number): void {
    const start = released;
    if (end <= start) return;
    released = end;
    const base = offset - recent.length;
    if (start < offset) options.release(recent.subarray(start - base, end - base));
    if (end <= offset) return;
    const isWhole = start <= offset && end === offset + chunk.length;
    options.release(isWhole ? chunk : chunk.subarray(Math.max(start - offset, 0), end - offset));
  }

  function act({ end, isCostly, change }: Judgement, bytes: Uint8Array, base: number): void {
    checked = base + end;
    if (isCostly && !change) {
      paidAt = Math.max(paidAt, checked - FREE_ALARMS * BYTES_PER_ALARM) + BYTES_PER_ALARM;
      if (paidAt > checked) checked += BYTES_PER_ALARM;
    }
    if (!change) return;
    const { from, to, stop } = change;
    releaseTo(base + stop);
    // Where the units change, nothing after it reads right. Otherwise that may still happen.
    const isOfUnits = [from, to].some((encoding) => traitsOf(encoding).unitWidth > 1);
    probe = isOfUnits ? undefined : createNarrowProbe(from, layoutOf(from), options.holds);
    options.onChange(
      { offset: base + change.offset, from, to },
      bytes.subarray(change.offset, end),
    );
  }

  /** Checks as much as it can of bytes that start at `base`. */
  function check(bytes: Uint8Array, base: number, last = false): void {
    while (probe && checked < base + bytes.length) {
      const start = checked - base;
      const end = probe.searchable(bytes, start, last);
      const at = probe.find(bytes, start, end);
      checked = base + (at < 0 ? end : at);
      const judgement = at < 0 ? undefined : probe.judge(bytes, at, last);
      if (!judgement) return;
      act(judgement, bytes, base);
    }
  }

  /** Keeps the end of bytes that start at `base`, for the next chunk. */
  function remember(bytes: Uint8Array, base: number): void {
    const needed = probe?.lineStart(bytes, Math.min(checked - base, bytes.length)) ?? bytes.length;
    const start = Math.max(Math.min(needed, released - base) - BEHIND, 0);
    recent = new Uint8Array(bytes.subarray(start));
  }

  function take(next: Uint8Array): void {
    chunk = next;
    let bytes = next;
    let base = offset;
    if (probe && recent.length > 0) {
      const joint = concatBytes([recent, next.subarray(0, JOINT)]);
      check(joint, offset - recent.length);
      if (next.length <= JOINT) [bytes, base] = [joint, offset - recent.length];
    }
    if (bytes === next) check(next, offset);
    if (!probe) checked = base + bytes.length;
    const isSkipping = checked > base + bytes.length;
    releaseTo(
      base + (probe && !isSkipping ? probe.releasable(bytes, checked - base) : bytes.length),
    );
    remember(bytes, base);
    offset += next.length;
  }

  return {
    expect(encoding, isWeakGuess = false) {
      probe = probeOf(encoding, isWeakGuess, options);
    },
    write(bytes) {
      for (let start = 0; start < bytes.length; start += SLICE) {
        take(bytes.length <= SLICE ? bytes : bytes.subarray(start, start + SLICE));
      }
    },
    flush: () => releaseTo(offset),
    skip(length) {
      releaseTo(offset);
      offset += length;
      checked = released = offset;
      recent = new Uint8Array(0);
    },
    end() {
      const base = offset - recent.length;
      check(recent, base, true);
      const judgement = checked <= offset && probe?.judgeEnd?.(recent, checked - base);
      if (judgement) act(judgement, recent, base);
      releaseTo(offset);
    },
  };
}

/** Text with shift states is checked only for UTF-16, and EBCDIC not at all. */
function probeOf(
  encoding: string,
  isWeakGuess: boolean,
  { language, holds }: LineCheckOptions,
): Probe | undefined {
  const { form, unitWidth, asciiCompatible, stateful } = traitsOf(encoding);
  if (unitWidth > 1) return createWideProbe(encoding, layoutOf(encoding), holds);
  if (!asciiCompatible) return undefined;
  if (form || stateful || isWeakGuess)
    return createNarrowProbe(encoding, layoutOf(encoding), holds);
  return createPageProbe(encoding, language);
}
