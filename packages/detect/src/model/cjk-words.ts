import { isAsciiLetter, type Word } from '../statistics/words.ts';
import { entryOf, type MultiByte, RARE, step, UNFINISHED } from './cjk.ts';
import { DRAWING, pairAt, UNASSIGNED, ZERO } from './format.ts';
import { codeTables, halfWidthPairs } from './ideographs.generated.ts';
import { asciiRun, plainLatinCost } from './letters.ts';
import { logAdd } from './logarithms.ts';

/** The cost of a CJK word in a text, and in a picture made of characters. */
export interface CjkCosts {
  text: number;
  picture: number;
}

type Kind = 'none' | 'ascii' | 'letter' | 'half-width' | 'drawing' | 'closing';

const WORD_END = 1.5;
const NEXT_CHARACTER = 0.2;
/** Korean puts spaces between words of several characters, and gains this by one. The others lose it. */
const SPACED = 0.8;
const REPEAT = 5;
const DRAWING_REPEAT = 1;
/** What a drawing character gains after another, and anywhere in a picture. */
const DRAWING_GAIN = 3.5;
const LETTER_IN_PICTURE = 1;
const NOTHING_TO_CLOSE = 4;
const ASCII_PUNCTUATION = 5;
/** Without this, their few pairs would fit any alphabet that lies among the same bytes. */
const HALF_WIDTH = 0.4;
/** Chinese and Japanese put no space around a Latin word. */
const LATIN_CHANGE = 3;
/** In a name, a character costs this and half of its cost in prose, and more past a name's usual bytes. */
const NAME_CHARACTER = 3.4;
const NAME_LENGTH = 6;
const LONG_NAME = 2;

/** The costs of a word. */
export function cjkCosts(encoding: MultiByte, { bytes, start, end, open }: Word): CjkCosts {
  const table = codeTables[encoding];
  const isJapanese = encoding === 'shift_jis' || encoding === 'euc-jp';
  const followsWord =
    start >= 5 &&
    end - start >= 4 &&
    bytes[start - 1] === 0x20 &&
    bytes[start - 3] & bytes[start - 5] & 0x80;
  let cost = followsWord && bytes[start] >= 0x80 ? (encoding === 'euc-kr' ? -SPACED : SPACED) : 0;
  let asName = 0;
  let asPicture = 0;
  let previous = 0;
  let before: Kind = start > 0 && bytes[start - 1] > 0x20 ? 'closing' : 'none';
  for (let at = start; at < end; ) {
    if (bytes[at] < 0x80) {
      const letters = isAsciiLetter(bytes[at]) ? asciiRun(bytes, at, end) : undefined;
      cost += letters ? plainLatinCost(letters) : ASCII_PUNCTUATION;
      if (letters && (before === 'letter' || before === 'half-width')) cost += LATIN_CHANGE;
      before = letters ? 'ascii' : 'closing';
      at += letters ? letters.length - 1 : 1;
      continue;
    }
    const packed = step(encoding, table, bytes, at);
    const listed = packed & 31;
    const length = packed >> 5;
    const kind =
      listed === 0
        ? 'half-width'
        : length === 2
          ? kindOf(entryOf(table, bytes[at], bytes[at + 1]))
          : 'letter';
    const code = listed === 0 ? bytes[at + length - 1] : (bytes[at] << 8) | bytes[at + length - 1];
    at += length;
    // Of a character that the word's end cuts, count what any other reading would pay.
    if (at > end || listed === UNFINISHED) {
      cost += 4;
      break;
    }
    let own =
      Math.min(listed, RARE + 1) + (isJapanese ? sequenceCost(encoding, previous, code) : 0);
    if (kind === 'drawing') {
      if (before !== 'drawing') asPicture -= DRAWING_GAIN;
      else own = code === previous ? DRAWING_REPEAT : own - DRAWING_GAIN;
    } else if (kind === 'closing') {
      if (before === 'none') own += NOTHING_TO_CLOSE;
      else if (code === previous) own = Math.min(own, REPEAT);
    } else {
      if (code === previous) own = Math.min(own, REPEAT);
      // Names draw on the less common characters far more than the text that the tables were trained on.
      else if (listed > 0 && listed < RARE)
        asName += NAME_CHARACTER - listed / 2 + (at - start > NAME_LENGTH ? LONG_NAME : 0);
      if (before === 'ascii') own += LATIN_CHANGE;
      asPicture += LETTER_IN_PICTURE;
    }
    cost += NEXT_CHARACTER + own;
    previous = code;
    before = kind;
  }
  if (!open) cost += kanaSlot(previous) > 0 ? sequenceCost(encoding, previous, 0) : WORD_END;
  return { text: cost - logAdd(0, -asName) + Math.LN2, picture: cost + asPicture };
}

function kindOf(entry: number): Kind {
  if (entry >= ZERO || entry === UNASSIGNED) return 'letter';
  return entry >= DRAWING ? 'drawing' : 'closing';
}

/** Japanese keeps to one of its scripts for a while, which frequencies alone do not show. */
function sequenceCost(encoding: MultiByte, previous: number, code: number): number {
  const from = kanaSlot(previous);
  const to = kanaSlot(code);
  if (from > 0 || to > 0) {
    return (
      pairAt(halfWidthPairs, 64 * from + to) +
      (to > 0 ? HALF_WIDTH : 0) +
      (previous > 0 && code > 0 && from * to === 0 ? LATIN_CHANGE : 0)
    );
  }
  if (previous === 0) return 0;
  const earlier = scriptOf(encoding, previous);
  const later = scriptOf(encoding, code);
  if (earlier === 'katakana' || later === 'katakana') return earlier === later ? -1 : 0.8;
  return earlier === later ? -0.5 : 0;
}

function scriptOf(encoding: MultiByte, code: number): 'katakana' | 'kanji' | 'other' {
  const isShift = encoding === 'shift_jis';
  // The mark of a long vowel is among the symbols.
  if (code >> 8 === (isShift ? 0x83 : 0xa5) || code === (isShift ? 0x815b : 0xa1bc))
    return 'katakana';
  return code >> 8 >= (isShift ? 0x88 : 0xb0) ? 'kanji' : 'other';
}

/** The place of a half-width katakana among the pairs, and 0 for any other code. */
function kanaSlot(code: number): number {
  return code >= 0xa1 && code <= 0xdf ? code - 0xa0 : 0;
}
