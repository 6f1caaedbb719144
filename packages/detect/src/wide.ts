import { isStrayControl } from './binary.ts';
import { withoutPadding } from './scan.ts';
import { createTextCoster, isStray } from './unicode-cost.ts';

/** How well bytes fit one of the encodings whose units are wider than a byte. */
export interface Shape {
  encoding: string;
  /** The natural logarithm of the odds against 8-bit text in no particular language. */
  odds: number;
}

/** Name, bytes a unit, little-endian, and the cost in nats of assuming it with no mark. */
const forms = [
  ['utf-16le', 2, true, 3],
  ['utf-16be', 2, false, 4],
  ['utf-32le', 4, true, 5],
  ['utf-32be', 4, false, 5],
] as const;

/** How much of the start is examined. */
const HEAD = 1024;
/** Common Chinese costs 7 nats a character, and random UTF-16 units cost 15. */
const MAX_UTF16_COST = 10.5;
/** The cost of assuming that a file changes its encoding. */
const SPLIT_COST = 4;
const LINE_FEED = 0x0a;

/** Those of `encodings` that the bytes have the shape of, best first. */
export function findShapes(
  bytes: Uint8Array,
  encodings: readonly string[],
  partial: boolean,
): Shape[] {
  const shapes: Shape[] = [];
  for (const form of forms) {
    if (!encodings.includes(form[0])) continue;
    const { odds, isText } = measure(bytes, form, partial);
    if (isText && odds > 0) shapes.push({ encoding: form[0], odds });
  }
  return shapes.sort((a, b) => b.odds - a.odds);
}

/**
 * Where lines of 8-bit text turn into UTF-16, as when PowerShell's `>>` appends to a file. That is
 * after the last line feed before the first NUL, since UTF-16 has a NUL in each of its line ends.
 */
export function findSplit(bytes: Uint8Array): { offset: number; encoding: string } | undefined {
  const zero = bytes.indexOf(0);
  if (zero < 1) return undefined;
  // A line feed right before the NUL is either the last 8-bit one, or half of a UTF-16LE one.
  const offsets = new Set(
    [zero - 1, zero - 2].map((from) => bytes.lastIndexOf(LINE_FEED, Math.max(from, 0)) + 1),
  );
  let best: { offset: number; encoding: string; odds: number } | undefined;
  for (const offset of offsets) {
    if (offset === 0 || bytes.subarray(Math.max(offset - HEAD, 0), offset).some(isStrayControl))
      continue;
    const end = Math.max(offset, zero - 64) + 128;
    const [tail] = findShapes(
      bytes.subarray(offset, end),
      ['utf-16le', 'utf-16be'],
      end < bytes.length,
    );
    if (!tail) continue;
    const unsplit =
      end > HEAD
        ? []
        : forms.map((form) => measure(bytes.subarray(0, end), form, end < bytes.length).odds);
    const odds = tail.odds - SPLIT_COST;
    if (odds > Math.max(SPLIT_COST, best?.odds ?? 0, ...unsplit))
      best = { offset, encoding: tail.encoding, odds };
  }
  return best;
}

function measure(
  bytes: Uint8Array,
  [, width, little, prior]: (typeof forms)[number],
  partial: boolean,
): { odds: number; isText: boolean } {
  const view = new DataView(bytes.buffer, bytes.byteOffset, Math.min(bytes.length, HEAD));
  const end = Math.min(withoutPadding(bytes.subarray(0, HEAD)).length, view.byteLength - width + 1);
  const costOf = createTextCoster();
  const seen = new Set<number>();
  let odds = -prior - (partial || bytes.length % width === 0 ? 0 : 5);
  let total = 0;
  let units = 0;
  let strays = 0;
  for (let at = 0; at < end && odds > -80; units++) {
    const start = at;
    let point = width === 2 ? view.getUint16(at, little) : view.getUint32(at, little);
    at += width;
    if (width === 2 && point >> 10 === 0x36) {
      if (at + 2 > view.byteLength && units > 0) break;
      const low = at + 2 > view.byteLength ? 0 : view.getUint16(at, little);
      if (low >> 10 === 0x37) {
        point = 0x10000 + ((point & 0x3ff) << 10) + (low & 0x3ff);
        at += 2;
        units++;
      }
    }
    const cost = costOf(point);
    let gain = -cost;
    let hasControl = false;
    for (let offset = start; offset < at; offset++) {
      gain += byteCost(bytes[offset]);
      hasControl ||= bytes[offset] < 9;
    }
    // One pair of 8-bit characters that happens to be a common unit is one piece of evidence.
    if (!hasControl && gain > 0 && seen.size === seen.add(point).size) gain = 0;
    odds += gain;
    total += cost;
    if (isStray(point)) strays++;
  }
  const isText =
    units > 0 && strays <= (units + 6) / 10 && (width === 4 || total <= MAX_UTF16_COST * units + 8);
  return { odds, isText };
}

/** The cost in nats of a byte in 8-bit text of no particular language. */
function byteCost(byte: number): number {
  if (byte >= 0x80) return 5.3;
  if ((byte >= 0x61 && byte <= 0x7a) || byte === 0x20) return 3.2;
  if (byte > 0x20 || byte === 0x09 || byte === 0x0a || byte === 0x0d) return 4.2;
  return 8;
}
