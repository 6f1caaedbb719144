import { isAsciiDigit } from '../statistics/words.ts';
import { CLOSING, type CodeTable, DRAWING, UNASSIGNED, ZERO } from './format.ts';
import { codeTables, sharedCodes } from './ideographs.generated.ts';

/** The CJK encodings. GBK stands for GB18030 too, since the two decode alike. */
export const multiByteEncodings = ['shift_jis', 'euc-jp', 'gbk', 'big5', 'euc-kr'] as const;
/** The name of one of them. */
export type MultiByte = (typeof multiByteEncodings)[number];

/** How bytes fare in a CJK encoding. */
export interface CjkValidity {
  errors: number;
  /** Whether they hold a four-byte code, which GBK cannot write. */
  needsGb18030: boolean;
  /** Whether they hold half-width katakana, as few Japanese files do. */
  hasHalfWidth: boolean;
}

// `step` packs a character's length in bytes and its cost into one number: 32 * length + cost.
const INVALID = 30;
/** The cost that `step` gives for a character that the end of the bytes cuts. */
export const UNFINISHED = 31;
/** The cost of the rarest characters. */
export const RARE = 15;

/** Checks every character. It gives up where damage no longer explains the errors. */
export function checkValidity(
  encoding: MultiByte,
  bytes: Uint8Array,
  partial: boolean,
): CjkValidity | undefined {
  const table = codeTables[encoding];
  const { leads, trails, costs } = table;
  const firstLead = leads[0];
  const firstTrail = trails[0];
  const rows = leads[1] - firstLead + 1;
  const columns = trails[1] - firstTrail + 1;
  let errors = 0;
  let characters = 0;
  let needsGb18030 = false;
  let hasHalfWidth = false;
  for (let at = 0; at < bytes.length; ) {
    const lead = bytes[at];
    if (lead < 0x80) {
      at++;
      continue;
    }
    // Most characters are two bytes that the table has, so that is tried first, and without a call.
    const row = lead - firstLead;
    const column = at + 1 < bytes.length ? bytes[at + 1] - firstTrail : -1;
    const isInTable = row >= 0 && row < rows && column >= 0 && column < columns;
    if (isInTable && costs.charCodeAt(row * columns + column) !== UNASSIGNED) {
      characters++;
      at += 2;
      continue;
    }
    const packed = step(encoding, table, bytes, at);
    const cost = packed & 31;
    at += packed >> 5;
    if (cost < INVALID) {
      characters++;
      needsGb18030 ||= packed >> 5 === 4;
      hasHalfWidth ||= cost === 0;
    } else if ((cost === INVALID || !partial) && ++errors > 6 + characters / 20) {
      return undefined;
    }
  }
  return errors > characters ? undefined : { errors, needsGb18030, hasHalfWidth };
}

/** Whether two CJK encodings give the same text for these bytes, and no error. */
export function readAlike(one: MultiByte, other: MultiByte, bytes: Uint8Array): boolean {
  const ranges = sharedCodes[one < other ? `${one} ${other}` : `${other} ${one}`];
  if (!ranges) return false;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] < 0x80) continue;
    const code = (bytes[at] << 8) | bytes[++at];
    if (
      !ranges.some((first, index) => index % 2 === 0 && code >= first && code <= ranges[index + 1])
    )
      return false;
  }
  return true;
}

/** The character that byte 80 is on its own, in the two encodings where it is one. */
export function characterOf80(encoding: MultiByte): string | undefined {
  return encoding === 'gbk' ? '€' : encoding === 'shift_jis' ? '\x80' : undefined;
}

/** Takes the character that starts with the non-ASCII byte at `at`, as the WHATWG decoders do. */
export function step(encoding: MultiByte, table: CodeTable, bytes: Uint8Array, at: number): number {
  const lead = bytes[at];
  if (lead === 0x80) return 32 + (characterOf80(encoding) ? RARE : INVALID);
  if (encoding === 'shift_jis' && lead >= 0xa0 && lead <= 0xdf) return 32 + halfWidthCost(lead);
  const isShift = encoding === 'euc-jp' && (lead === 0x8e || lead === 0x8f);
  if (!isShift && (lead < table.leads[0] || lead > table.leads[1])) return 32 + INVALID;
  const left = bytes.length - at;
  if (left < 2) return 32 + UNFINISHED;
  const trail = bytes[at + 1];
  if (isShift && lead === 0x8f && trail >= 0xa1) {
    return left < 3 ? 64 + UNFINISHED : 96 + lookUp(codeTables.jis0212, trail, bytes[at + 2]);
  }
  if (encoding === 'gbk' && isAsciiDigit(trail)) return stepFourBytes(bytes, at);
  const cost = isShift ? halfWidthCost(trail) : lookUp(table, lead, trail);
  return (cost === INVALID && trail < 0x80 ? 32 : 64) + cost;
}

function stepFourBytes(bytes: Uint8Array, at: number): number {
  const [first, second, third, fourth] = bytes.subarray(at, at + 4);
  if (third < 0x81 || third === 0xff) return 32 + INVALID;
  if (fourth === undefined) return 32 * (bytes.length - at) + UNFINISHED;
  if (!isAsciiDigit(fourth)) return 32 + INVALID;
  const pointer =
    (first - 0x81) * 12600 + (second - 0x30) * 1260 + (third - 0x81) * 10 + fourth - 0x30;
  const isAssigned = pointer <= 39419 || (pointer >= 189000 && pointer <= 1237575);
  // Past lead 9A lie the planes that are all but empty, and katakana in UTF-16LE.
  return 128 + (!isAssigned ? INVALID : first > 0x9a ? RARE + 1 : RARE - 3);
}

/** A code's entry in a table. */
export function entryOf({ leads, trails, costs }: CodeTable, lead: number, trail: number): number {
  if (lead < leads[0] || lead > leads[1] || trail < trails[0] || trail > trails[1])
    return UNASSIGNED;
  return costs.charCodeAt((lead - leads[0]) * (trails[1] - trails[0] + 1) + trail - trails[0]);
}

function lookUp(table: CodeTable, lead: number, trail: number): number {
  const entry = entryOf(table, lead, trail);
  if (entry === UNASSIGNED) return INVALID;
  return entry - (entry >= ZERO ? ZERO : entry >= DRAWING ? DRAWING : CLOSING);
}

/** Half-width katakana are costed in pairs, by `sequenceCost`. */
function halfWidthCost(byte: number): number {
  return byte >= 0xa1 && byte <= 0xdf ? 0 : INVALID;
}
