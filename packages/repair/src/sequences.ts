import type { Edit } from './edits.ts';
import type { Misreading } from './misreadings.ts';

const SPACE = 0x20;
const NO_BREAK_SPACE = 0xa0;
/** The least code point that takes one, two and three continuation bytes. */
const LEAST = [0, 0x80, 0x800, 0x10000];
/** Right text holds no run of sequences as long as this, even inside a word. */
const LONG = 6;

/** Whether a byte continues a UTF-8 sequence. */
export function isContinuation(byte: number): boolean {
  return (byte & 0xc0) === 0x80;
}

/** The byte that a space stands for inside a sequence, if it was a no-break space. Otherwise 0. */
export function spaceByte({ codes }: Misreading): number {
  return isContinuation(codes[NO_BREAK_SPACE]) ? codes[NO_BREAK_SPACE] : 0;
}

/** Whether a unit is what a decoder leaves in place of bytes that it cannot read. */
export function isLossMark(unit: number): boolean {
  return unit === 0x3f || unit === 0xfffd;
}

/** Whether a character may be what is left of a sequence that has lost a byte. */
export function isNearLoss(text: string, index: number): boolean {
  for (let at = index - 2; at <= index + 3; at++) if (isLossMark(text.charCodeAt(at))) return true;
  return false;
}

/**
 * Whether a character is a letter of a script other than Latin. In a page for such a script, parts
 * of right words are well-formed UTF-8 all the time.
 */
export function isOtherLetter(unit: number): boolean {
  return (
    (unit >= 0x386 && unit < 0x1000 && unit !== 0x60c && unit !== 0x61b && unit !== 0x61f) ||
    (unit > 0x3040 && unit < 0xa000) ||
    (unit > 0xff65 && unit < 0xffa0)
  );
}

/**
 * Reads as many whole UTF-8 sequences as follow `start`, in the bytes that `misreading` made the
 * text from. It gives nothing for a few that are only a part of a word in the page's own script.
 */
export function readSequences(
  text: string,
  start: number,
  misreading: Misreading,
): Edit | undefined {
  const { codes } = misreading;
  if (isWhole(codes[text.charCodeAt(start)]) && splitsWord(text, start)) return undefined;
  let replacement = '';
  let end = start;
  /** What has been read since `end`, which counts once a character and a sequence end together. */
  let pending = '';
  let point = 0;
  let length = 0;
  let missing = 0;
  read: for (let at = start; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    const code = unit === SPACE && missing > 0 ? spaceByte(misreading) : codes[unit];
    if (code === 0) break;
    // A double-byte character next to a loss may hold a byte of the sequence that was lost.
    const followsLoss =
      at === start && isContinuation(code >> 8) && isLossMark(text.charCodeAt(at - 1));
    for (let shift = code > 0xff && !followsLoss ? 8 : 0; shift >= 0; shift -= 8) {
      const byte = (code >> shift) & 0xff;
      if (missing > 0) {
        if (!isContinuation(byte)) break read;
        point = (point << 6) | (byte & 0x3f);
        if (--missing > 0) continue;
        if (point < LEAST[length] || point > 0x10ffff || point >> 11 === 0x1b) break read;
        pending += String.fromCodePoint(point);
      } else if (byte >= 0xc2 && byte <= 0xf4) {
        length = missing = byte < 0xe0 ? 1 : byte < 0xf0 ? 2 : 3;
        point = byte & (0x3f >> length);
      } else if (byte < 0x80 && !followsLoss) {
        pending += String.fromCharCode(byte);
      } else {
        break read;
      }
    }
    const precedesLoss =
      missing === length && pending !== '' && isLossMark(text.charCodeAt(at + 1));
    if (missing > 0 && !precedesLoss) continue;
    replacement += pending;
    pending = '';
    end = at + 1;
  }
  for (; end > start && isWhole(codes[text.charCodeAt(end - 1)]) && splitsWord(text, end); end--)
    replacement = replacement.slice(0, -1);
  if (end === start) return undefined;
  if (end - start < LONG && (splitsWord(text, start) || splitsWord(text, end))) return undefined;
  return { index: start, length: end - start, replacement, doubt: 0 };
}

/** Whether a double-byte code is a sequence by itself, as one right Chinese character in four is. */
function isWhole(code: number): boolean {
  return code >= 0xc280 && code < 0xe000;
}

function splitsWord(text: string, index: number): boolean {
  return (
    isOtherLetter(text.charCodeAt(index - 1)) &&
    isOtherLetter(text.charCodeAt(index)) &&
    !isNearLoss(text, index)
  );
}
