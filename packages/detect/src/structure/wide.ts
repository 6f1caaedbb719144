import { traitsOf } from '@x/encodings';
import { byteCost, createTextCoster, isStray } from '../model/unicode-cost.ts';
import type { ResolvedOptions } from '../options.ts';
import { isStrayControl } from './binary.ts';
import { viewOf, withoutPadding } from './scan.ts';

/** How well bytes fit one of the encodings whose units are wider than a byte. */
export interface Shape {
  encoding: string;
  /** The natural logarithm of the odds against 8-bit text in no particular language. */
  odds: number;
}

/** Where 8-bit lines turn into UTF-16. */
export interface EncodingChange extends Shape {
  offset: number;
}

interface Form {
  encoding: string;
  width: number;
  little: boolean;
  /** The cost of assuming it with no mark. */
  prior: number;
}

const forms: readonly Form[] = [
  { encoding: 'utf-16le', width: 2, little: true, prior: 2 },
  { encoding: 'utf-16be', width: 2, little: false, prior: 3 },
  { encoding: 'utf-32le', width: 4, little: true, prior: 4 },
  { encoding: 'utf-32be', width: 4, little: false, prior: 4 },
];

/** How much of the start is examined. */
const HEAD = 1024;
/** Odds, in nats, past which more units change nothing. */
const SETTLED = 100;
const HOPELESS = -50;
/** Common Chinese costs 8 nats a character, and random UTF-16 units cost 17. */
const MAX_UTF16_COST = 11;
const DECLARED = 12;
const SCRIPT_CHANGE = 3;
const CUT_UNIT = 4;
/** The cost of assuming that a file changes its encoding. */
const CHANGE = 3;
/** Hardly anything appends that, and common Chinese characters end in 0A. */
const BIG_ENDIAN_CHANGE = 20;
const LINE_FEED = 0x0a;

/** Those of the encodings under consideration that the bytes have the shape of, best first. */
export function findShapes(
  bytes: Uint8Array,
  { encodings, partial, declared }: ResolvedOptions,
): Shape[] {
  const head = bytes.subarray(0, HEAD);
  const text = withoutPadding(head);
  // Plain ASCII is ASCII, whatever Chinese characters its pairs of bytes may spell. The NULs that
  // end one character of UTF-32 are no padding.
  const isPlain =
    isPlainAscii(head.length - text.length < 4 ? head : text) &&
    encodings.some((name) => traitsOf(name).unitWidth === 1);
  const shapes: Shape[] = [];
  for (const form of forms) {
    const { encoding, width } = form;
    const isDeclared = declared === encoding || declared === traitsOf(encoding).form;
    if (!encodings.includes(encoding) || (isPlain && !isDeclared)) continue;
    // Every unit of UTF-32 has a NUL, and damage to both of the first two is too much to expect.
    if (width === 4 && head.lastIndexOf(0, 7) < 0) continue;
    const isCut = !partial && bytes.length % width !== 0;
    const odds = oddsOf(head, form) + (isDeclared ? DECLARED : 0) - (isCut ? CUT_UNIT : 0);
    if (odds > 0 && (width === 2 || endsInUtf32(bytes, form))) shapes.push({ encoding, odds });
  }
  return shapes.sort((a, b) => b.odds - a.odds);
}

/**
 * Where lines of 8-bit text turn into UTF-16, as when PowerShell's `>>` appends to a file. That is
 * after the last line feed before the first NUL, since UTF-16 has a NUL in each of its line ends.
 * There is no NUL before `plain`.
 */
export function findUtf16Start(bytes: Uint8Array, plain: number): EncodingChange | undefined {
  const zero = bytes.indexOf(0, plain);
  if (zero < 1) return undefined;
  const end = zero + 128;
  const whole = end > HEAD ? [] : forms.map((form) => ({ form, bytes: bytes.subarray(0, end) }));
  let best: EncodingChange | undefined;
  // A line feed right before the NUL is either the last 8-bit one, or half of a UTF-16LE one.
  for (const from of [zero - 1, Math.max(zero - 2, 0)]) {
    const offset = bytes.lastIndexOf(LINE_FEED, from) + 1;
    if (offset === 0 || bytes.subarray(Math.max(offset - HEAD, 0), offset).some(isStrayControl))
      continue;
    for (const form of forms.slice(0, 2)) {
      const odds =
        oddsOf(bytes.subarray(offset, Math.min(end, offset + HEAD)), form, Infinity) -
        (form.little ? CHANGE : BIG_ENDIAN_CHANGE);
      if (odds > (best?.odds ?? CHANGE)) best = { offset, encoding: form.encoding, odds };
    }
  }
  const odds = best?.odds;
  return odds && whole.every(({ form, bytes }) => oddsOf(bytes, form, Infinity) < odds)
    ? best
    : undefined;
}

/** Binary formats often start with a table of small integers, which passes for UTF-32. */
function endsInUtf32(bytes: Uint8Array, { little }: Form): boolean {
  const view = viewOf(bytes);
  const end = bytes.length - (bytes.length % 4);
  let invalid = 0;
  for (let at = Math.max(end - HEAD, 0); at < end; at += 4)
    if (view.getUint32(at, little) > 0x10ffff) invalid++;
  return invalid < HEAD / 16;
}

function isPlainAscii(bytes: Uint8Array): boolean {
  let feeds = 0;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    if (byte >= 0x7f || (byte < 0x20 && byte !== 0x1b && (byte < 0x09 || byte > 0x0d)))
      return false;
    // Vertical tab and form feed are also the high bytes of four Indic scripts.
    if (byte === 0x0b || byte === 0x0c) feeds++;
  }
  return feeds < Math.max(3, bytes.length / 2);
}

/** The odds of a form, which are minus infinity if it does not give text. */
function oddsOf(bytes: Uint8Array, { width, little, prior }: Form, settled = SETTLED): number {
  const view = viewOf(bytes);
  const end = Math.min(withoutPadding(bytes).length, bytes.length - width + 1);
  const costOf = createTextCoster(SCRIPT_CHANGE);
  const seen = new Set<number>();
  let odds = -prior;
  let total = 0;
  let units = 0;
  let strays = 0;
  for (let at = 0; at < end && odds > HOPELESS && strays < 8 + units / 10; units++) {
    if (odds > settled && units >= 48) break;
    const start = at;
    let point = width === 2 ? view.getUint16(at, little) : view.getUint32(at, little);
    at += width;
    if (width === 2 && point >> 10 === 0x36) {
      if (at + 2 > bytes.length) break;
      const low = view.getUint16(at, little);
      if (low >> 10 === 0x37) {
        point = 0x10000 + ((point & 0x3ff) << 10) + (low & 0x3ff);
        at += 2;
      }
    }
    const cost = costOf(point);
    let gain = -cost;
    let hasControl = false;
    for (let offset = start; offset < at; offset++) {
      gain += byteCost(bytes[offset]);
      hasControl ||= bytes[offset] < 0x09;
    }
    // A pair of 8-bit characters that happens to be a common unit counts only once.
    if (!hasControl && gain > 0 && seen.size === seen.add(point).size) gain = 0;
    odds += gain;
    total += cost;
    if (isStray(point)) strays++;
  }
  const isText = strays <= (units + 6) / 10 && (width === 4 || total <= MAX_UTF16_COST * units + 6);
  return units > 0 && isText ? odds : Number.NEGATIVE_INFINITY;
}
