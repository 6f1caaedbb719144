import { isAsciiDigit, isAsciiLetter, type Word } from '../statistics/words.ts';
import { type CodeTable, UNASSIGNED, ZERO } from './format.ts';
import { codeTables, halfWidthPairs, sharedCodes } from './ideographs.generated.ts';
import { asciiRun, plainLatinCost } from './letters.ts';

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
const UNFINISHED = 31;
const RARE = 15;

const WORD_END = 1.5;
const NEXT_CHARACTER = 0.2;
const REPEAT = 5;
const PUNCTUATION = 5;
const HALF_WIDTH_START = 0.5;
/** Chinese and Japanese put no space around a Latin word. */
const SCRIPT_CHANGE = 3;

/** Checks every character. It gives up where damage no longer explains the errors. */
export function checkValidity(
  encoding: MultiByte,
  bytes: Uint8Array,
  partial: boolean,
): CjkValidity | undefined {
  const table = codeTables[encoding];
  let errors = 0;
  let characters = 0;
  let needsGb18030 = false;
  let hasHalfWidth = false;
  for (let at = 0; at < bytes.length; ) {
    while (at < bytes.length && bytes[at] < 0x80) at++;
    if (at === bytes.length) break;
    // Most characters are two bytes that the table has, so that is tried first.
    if (at + 1 < bytes.length && lookUp(table, bytes[at], bytes[at + 1]) < INVALID) {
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

/** The cost of a word. */
export function multiByteCost(
  encoding: MultiByte,
  bytes: Uint8Array,
  { start, end, open }: Word,
): number {
  const table = codeTables[encoding];
  let total = 0;
  let previous = 0;
  for (let at = start; at < end; ) {
    if (isAsciiLetter(bytes[at])) {
      const letters = asciiRun(bytes, at, end);
      const sides = +(at > start) + +(at + letters.length - 1 < end);
      total += plainLatinCost(letters, 0) + SCRIPT_CHANGE * sides;
      at += letters.length - 1;
    } else if (bytes[at] < 0x80) {
      total += PUNCTUATION;
      at++;
    } else {
      const packed = step(encoding, table, bytes, at);
      const isKana = (packed & 31) === 0;
      const code = isKana ? bytes[at + (packed >> 5) - 1] : (bytes[at] << 8) | bytes[at + 1];
      at += packed >> 5;
      // Of a character that the word's end cuts, count what any other reading would pay.
      const isCut = at > end || (packed & 31) === UNFINISHED;
      const cost = isCut ? 4 : characterCost(packed & 31) + sequenceCost(encoding, previous, code);
      total += NEXT_CHARACTER + (code === previous ? Math.min(cost, REPEAT) : cost);
      previous = code;
    }
  }
  if (open) return total;
  return total + (kanaSlot(previous) > 0 ? sequenceCost(encoding, previous, 0) : WORD_END);
}

/** Names draw on the less common characters far more than the text that the tables were trained on. */
function characterCost(listed: number): number {
  return Math.min(listed, listed < RARE ? 4 + listed / 2 : RARE + 1);
}

/** Japanese keeps to one of its scripts for a while, which frequencies alone do not show. */
function sequenceCost(encoding: MultiByte, previous: number, code: number): number {
  if (encoding !== 'shift_jis' && encoding !== 'euc-jp') return 0;
  const [from, to] = [kanaSlot(previous), kanaSlot(code)];
  if (from > 0 || to > 0) {
    return (
      halfWidthPairs.charCodeAt(64 * from + to) -
      ZERO +
      (from === 0 ? HALF_WIDTH_START : 0) +
      (previous > 0 && code > 0 && from * to === 0 ? SCRIPT_CHANGE : 0)
    );
  }
  if (previous === 0 || code === 0) return 0;
  // Kanji are one script, and each earlier row of the code table is another.
  const kanji = encoding === 'shift_jis' ? 0x88 : 0xb0;
  return Math.min(previous >> 8, kanji) === Math.min(code >> 8, kanji) ? -0.6 : 0.5;
}

/** The place of a half-width katakana among the pairs, and 0 for any other code. */
function kanaSlot(code: number): number {
  return code >= 0xa1 && code <= 0xdf ? code - 0xa0 : 0;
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
function step(encoding: MultiByte, table: CodeTable, bytes: Uint8Array, at: number): number {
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

function lookUp({ leads, trails, costs }: CodeTable, lead: number, trail: number): number {
  if (lead < leads[0] || lead > leads[1] || trail < trails[0] || trail > trails[1]) return INVALID;
  const code = costs.charCodeAt(
    (lead - leads[0]) * (trails[1] - trails[0] + 1) + trail - trails[0],
  );
  return code === UNASSIGNED ? INVALID : code - ZERO;
}

/** Half-width katakana are costed in pairs, by `sequenceCost`. */
function halfWidthCost(byte: number): number {
  return byte >= 0xa1 && byte <= 0xdf ? 0 : INVALID;
}
