import { countGraphemes, previousBoundary, sliceGraphemes } from '@x/graphemes';
import { utf8Length } from '@x/utf8';

/** What a length counts: UTF-8 bytes, UTF-16 code units, code points or grapheme clusters. */
export type Unit = 'utf8' | 'utf16' | 'codePoints' | 'graphemes';

/** How one unit relates to the UTF-16 indexes of a string. */
export interface Ruler {
  /** The length of `text`. */
  count(text: string): number;
  /** The index after `offset` units, or the end. Inside a code point of UTF-8, that one's start. */
  indexAt(text: string, offset: number): number;
  /** The last index up to `index` at which a unit starts or the text ends. */
  floor(text: string, index: number): number;
}

const rulers: Record<Unit, Ruler> = {
  utf8: {
    count: utf8Length,
    indexAt: (text, offset) => walk(text, offset, utf8Size),
    floor: floorCodePoint,
  },
  utf16: {
    count: (text) => text.length,
    indexAt: (text, offset) => Math.min(offset, text.length),
    floor: (_, index) => index,
  },
  codePoints: {
    count: countCodePoints,
    indexAt: (text, offset) => walk(text, offset, () => 1),
    floor: floorCodePoint,
  },
  graphemes: {
    count: countGraphemes,
    indexAt: (text, offset) => sliceGraphemes(text, 0, offset).length,
    floor: floorGrapheme,
  },
};

/** The ruler of the unit that was passed as the argument `name`. */
export function rulerOf(name: string, unit: Unit): Ruler {
  if (Object.hasOwn(rulers, unit)) return rulers[unit];
  const choices = Object.keys(rulers).join("' or '");
  throw new RangeError(`${name} must be '${choices}', not '${String(unit)}'`);
}

/** Throws unless the argument `name` is a number of units: whole and not negative, or Infinity. */
export function checkAmount(name: string, value: number): void {
  if (typeof value !== 'number') {
    throw new TypeError(`Expected ${name} as a number, not ${typeof value}`);
  }
  if (value < 0 || Math.floor(value) !== value) {
    throw new RangeError(`${name} must be a whole number from 0 up, not ${value}`);
  }
}

/** The last cluster boundary up to `index`. */
export function floorGrapheme(text: string, index: number): number {
  return previousBoundary(text, index + 1);
}

/** The bytes of a code point in UTF-8. A lone surrogate has three, as its U+FFFD does. */
function utf8Size(codePoint: number): number {
  if (codePoint < 0x800) return codePoint < 0x80 ? 1 : 2;
  return codePoint < 0x10000 ? 3 : 4;
}

function floorCodePoint(text: string, index: number): number {
  return (text.codePointAt(index - 1) ?? 0) > 0xffff ? index - 1 : index;
}

function countCodePoints(text: string): number {
  const firstPair = text.search(/[\uD800-\uDBFF]/);
  let count = text.length;
  for (let index = firstPair < 0 ? count : firstPair; index < text.length; index++) {
    if ((text.codePointAt(index) as number) > 0xffff) count--;
  }
  return count;
}

/** The index after as many code points as fit in `room`. */
function walk(text: string, room: number, sizeOf: (codePoint: number) => number): number {
  let index = 0;
  for (let used = 0; index < text.length; ) {
    const codePoint = text.codePointAt(index) as number;
    used += sizeOf(codePoint);
    if (used > room) break;
    index += codePoint > 0xffff ? 2 : 1;
  }
  return index;
}
