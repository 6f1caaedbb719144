import { isAsciiLetter } from '../statistics/words.ts';
import { isStrayControl } from '../structure/binary.ts';
import { ZERO } from './format.ts';
import { hanCosts, hangulCosts } from './ideographs.generated.ts';

const STRAY = 20;
/** Scripts are told apart by their blocks of 128 code points. These stand for several blocks. */
const LATIN = 0;
const CJK = -1;
const KOREAN = -2;
const EMOJI = -3;
/** Punctuation and symbols, which go with any script. */
const COMMON = -4;

/** Whether a code point is something that text does not hold: a stray control, or no character. */
export function isStray(point: number): boolean {
  return (
    isStrayControl(point) || point >> 11 === 0x1b || point > 0x10ffff || (point & 0xfffe) === 0xfffe
  );
}

/**
 * Creates a rough model of Unicode text in any language, which gives the cost in nats of each next
 * code point. Text keeps to a few scripts, and in CJK to a few thousand characters.
 * `changeCost` is the cost of each change of script.
 */
export function createTextCoster(changeCost: number): (point: number) => number {
  const met = new Set([LATIN]);
  let current = COMMON;
  return (point) => {
    if (isStray(point)) return STRAY;
    const script = scriptOf(point);
    const cost = costInScript(point);
    if (script === COMMON || script === current) return cost;
    const change =
      (current === COMMON ? 0 : changeCost) + (met.has(script) ? 0 : entryCost(script));
    met.add(script);
    current = script;
    return cost + change;
  };
}

/** A number that stands for the script of a code point. */
export function scriptOf(point: number): number {
  if (point < 0xc0) return isAsciiLetter(point) ? LATIN : COMMON;
  if (point < 0x370 || point >> 8 === 0x1e) return LATIN;
  if ((point >= 0x2000 && point < 0x2800) || point >> 8 === 0xfe || point === 0xfffd) return COMMON;
  if (point >> 8 === 0x30 || point >> 8 === 0xff || (point >= 0x3400 && point < 0xa000)) return CJK;
  if (point >= 0xac00 && point < 0xd7a4) return KOREAN;
  if (point >> 12 === 0x1f) return EMOJI;
  // Ethiopic, Canadian syllabics, Yi and Vai each fill several blocks.
  return (point >= 0x1200 && point < 0x1680) || point >= 0xa000 ? (point >> 9) << 2 : point >> 7;
}

/** The cost of the first character of a script in a text. */
export function entryCost(script: number): number {
  if (script < 0) return script === CJK ? 1.5 : 3;
  return script < 0x1800 >> 7 ? 4 : 10;
}

/** The cost of a code point, given its script. */
export function costInScript(point: number): number {
  if (point < 0x80)
    return point === 0x20 ? 2 : point >= 0x61 && point <= 0x7a ? 3 : point < 0x20 ? 4.5 : 4;
  if (point < 0xa0) return 14;
  if (point < 0x180) return 5.5;
  if (point < 0x370) return point >> 4 === 0x30 ? 7 : 10;
  if (point === 0xfffd) return 8;
  if (point < 0x1200) return 4.3;
  if (point >= 0x4e00 && point < 0xa000) return hanCosts.charCodeAt(point - 0x4e00) - ZERO + 0.5;
  if (point >= 0xac00 && point < 0xd7a4) return hangulCosts.charCodeAt(point - 0xac00) - ZERO;
  if (point >= 0x3400 && point < 0x4e00) return 15;
  // Yi and Vai are large and rare, and they are what the kana of EUC-JP spell in UTF-16.
  if (point >= 0xa000 && point < 0xa640) return 9.5;
  if (point >= 0xe000 && point < 0xf900) return 13;
  if (point >= 0x2000 && point < 0x2800)
    return (point >= 0x2010 && point < 0x2027) || point >> 7 === 0x4a ? 6.5 : 10.5;
  if (point >> 8 === 0x30) return costInKanaBlock(point & 0xff);
  return point > 0xffff ? 8 : 6;
}

function costInKanaBlock(low: number): number {
  const isKana = (low >= 0x41 && low <= 0x93) || (low >= 0xa1 && low <= 0xf3) || low === 0xfc;
  return isKana || low <= 0x02 ? 4.8 : low <= 0x1c || low === 0xfb ? 6.5 : 12;
}

/** The cost in nats of a byte in 8-bit text of no particular language. */
export function byteCost(byte: number): number {
  if (byte >= 0x80) return 5.2;
  if ((byte >= 0x61 && byte <= 0x7a) || byte === 0x20) return 3.3;
  if (byte > 0x20 || byte === 0x09 || byte === 0x0a || byte === 0x0d) return 4.2;
  return 8;
}
