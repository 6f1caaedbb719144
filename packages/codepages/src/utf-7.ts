// RFC 2152, and RFC 3501 section 5.1.3 for IMAP. ASCII stands for itself, and a run of other
// characters is UTF-16 in Base64, between a shift character and a hyphen or any other non-digit.

import { type Bytes, type Codec, isHighSurrogate, isLowSurrogate, isSurrogate } from '@x/codec';
import type { Progress } from '@x/kernels';
import { defineStateful } from './define.ts';
import { lazy } from './lazy.ts';

const HYPHEN = 0x2d;

/** What sets the two kinds of UTF-7 apart. */
interface Dialect {
  shift: number;
  digits: string;
  /** The value of each byte as a digit, or -1. */
  values: Int8Array;
  /** Whether each unit of ASCII is written as itself. */
  direct: boolean[];
}

interface State {
  inBase64: boolean;
  /** Reading: how many bits of the last digit belong to the next unit. */
  spare: number;
  /**
   * Reading: whether that digit has been left unread, because those bits are not all zero. If the
   * run ends there, the digit is then damage, or an unfinished character.
   */
  unread: boolean;
  /** Writing: the bits that do not fill a digit yet, below a 1 that marks where they start. */
  pending: number;
  /** Writing: whether the run is only a plus sign so far, which on its own is written `+-`. */
  plus: boolean;
}

/** `utf-7`: Unicode in seven bits, as in some e-mail. */
export const utf7: Codec<Bytes> = /* @__PURE__ */ defineUtf7(
  'utf-7',
  '+',
  '/',
  /[\t\n\r '(),-:?A-Za-z]/,
);

/** `utf-7-imap`: the kind of UTF-7 in which IMAP names its mailboxes. */
export const utf7Imap: Codec<Bytes> = /* @__PURE__ */ defineUtf7('utf-7-imap', '&', ',', /[ -~]/);

function defineUtf7(name: string, shift: string, lastDigit: string, direct: RegExp): Codec<Bytes> {
  const dialect = lazy((): Dialect => {
    const digits = `ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+${lastDigit}`;
    const characters = Array.from({ length: 256 }, (_, byte) => String.fromCharCode(byte));
    return {
      shift: shift.charCodeAt(0),
      digits,
      values: Int8Array.from(characters, (character) => digits.indexOf(character)),
      direct: characters.map((character) => direct.test(character)),
    };
  });
  return defineStateful<State>({
    name,
    initialState: () => ({ inBase64: false, spare: 0, unread: false, pending: 1, plus: false }),
    decode: (state, bytes, start, end, output) =>
      decode(dialect(), state, bytes, start, end, output),
    damageLength: (state, bytes, stop, end) => damageLength(dialect(), state, bytes, stop, end),
    encode: (state, units, count, output) => encode(dialect(), state, units, count, output),
    finish(state) {
      const tail: number[] = [];
      endRun(dialect(), state, tail, 0);
      return tail;
    },
  });
}

/** A unit in Base64, and the state and position after it. `unit` is -1 if the digits run out. */
interface Step extends Pick<State, 'spare' | 'unread'> {
  unit: number;
  stop: number;
}

function readUnit(
  { values }: Dialect,
  { spare, unread }: Pick<State, 'spare' | 'unread'>,
  bytes: Uint8Array,
  start: number,
  end: number,
): Step {
  let stop = start;
  let bits = unread ? values[bytes[stop++]] & ((1 << spare) - 1) : 0;
  let count = spare;
  for (; count < 16 && stop < end && values[bytes[stop]] >= 0; count += 6) {
    bits = (bits << 6) | values[bytes[stop++]];
  }
  if (count < 16) return { unit: -1, stop, spare: 0, unread: false };
  const rest = bits & ((1 << (count - 16)) - 1);
  return {
    unit: bits >> (count - 16),
    stop: rest ? stop - 1 : stop,
    spare: count - 16,
    unread: rest > 0,
  };
}

function decode(
  dialect: Dialect,
  state: State,
  bytes: Uint8Array,
  start: number,
  end: number,
  output: Uint16Array,
): Progress {
  const { shift, values } = dialect;
  let length = 0;
  let stop = start;
  while (stop < end) {
    const byte = bytes[stop];
    if (state.inBase64 && values[byte] >= 0) {
      const first = readUnit(dialect, state, bytes, stop, end);
      const last = isHighSurrogate(first.unit)
        ? readUnit(dialect, first, bytes, first.stop, end)
        : first;
      if (last.unit < 0 || isLowSurrogate(last.unit) !== (last !== first)) break;
      output[length++] = first.unit;
      if (last !== first) output[length++] = last.unit;
      stop = pass(state, last);
    } else if (state.inBase64) {
      state.inBase64 = false;
      state.spare = 0;
      if (byte === HYPHEN) stop++;
    } else if (byte === shift) {
      const next = stop + 1 < end ? bytes[stop + 1] : 0;
      if (next !== HYPHEN && values[next] < 0) break;
      if (next === HYPHEN) output[length++] = bytes[stop++];
      else state.inBase64 = true;
      stop++;
    } else {
      if (byte >= 0x80) break;
      output[length++] = byte;
      stop++;
    }
  }
  return { stop, length };
}

/** Measures the damage at `stop`, and moves the state past it. */
function damageLength(
  dialect: Dialect,
  state: State,
  bytes: Uint8Array,
  stop: number,
  end: number,
): number {
  if (!state.inBase64) return bytes[stop] === dialect.shift && stop + 1 === end ? 0 : 1;
  const first = readUnit(dialect, state, bytes, stop, end);
  const last = isHighSurrogate(first.unit)
    ? readUnit(dialect, first, bytes, first.stop, end)
    : first;
  return last.unit < 0 && last.stop === end ? 0 : pass(state, first) - stop;
}

function pass(state: State, { spare, unread, stop }: Step): number {
  state.spare = spare;
  state.unread = unread;
  return stop;
}

function encode(
  dialect: Dialect,
  state: State,
  units: Uint16Array,
  count: number,
  output: Uint8Array,
): Progress {
  const { shift, direct } = dialect;
  let length = 0;
  let stop = 0;
  for (; stop < count; stop++) {
    const unit = units[stop];
    if (unit < 0x80 && direct[unit]) {
      length = endRun(dialect, state, output, length);
      output[length++] = unit;
      if (unit === shift) output[length++] = HYPHEN;
      continue;
    }
    const isPair = isHighSurrogate(unit) && stop + 1 < count && isLowSurrogate(units[stop + 1]);
    if (!isPair && isSurrogate(unit)) break;
    if (state.plus) length = writeUnit(dialect, state, shift, output, length);
    state.plus = !state.inBase64 && unit === shift;
    if (!state.inBase64) output[length++] = shift;
    state.inBase64 = true;
    if (!state.plus) length = writeUnit(dialect, state, unit, output, length);
    if (isPair) length = writeUnit(dialect, state, units[++stop], output, length);
  }
  return { stop, length };
}

/** Writes the digits that a unit completes, and returns the offset after them. */
function writeUnit(
  { digits }: Dialect,
  state: State,
  unit: number,
  output: Uint8Array,
  offset: number,
): number {
  const bits = (state.pending << 16) | unit;
  let count = 31 - Math.clz32(bits);
  let out = offset;
  for (; count >= 6; count -= 6) output[out++] = digits.charCodeAt((bits >> (count - 6)) & 63);
  state.pending = (1 << count) | (bits & ((1 << count) - 1));
  return out;
}

/** Ends any run of Base64, and returns the offset after it. */
function endRun(
  { digits }: Dialect,
  state: State,
  output: Uint8Array | number[],
  offset: number,
): number {
  if (!state.inBase64) return offset;
  let out = offset;
  const count = 31 - Math.clz32(state.pending);
  if (count > 0) output[out++] = digits.charCodeAt((state.pending << (6 - count)) & 63);
  output[out++] = HYPHEN;
  state.inBase64 = false;
  state.pending = 1;
  state.plus = false;
  return out;
}
