/** Throws a `TypeError` unless `text` is a string. */
export function checkText(text: unknown): void {
  if (typeof text !== 'string')
    throw new TypeError(`Expected text as a string, not ${typeof text}`);
}

/** Throws unless `value` is a code point. Surrogates are. */
export function checkCodePoint(value: number): void {
  if (Number.isInteger(value) && value >= 0 && value <= 0x10ffff) return;
  checkNumber('a code point', value);
  throw new RangeError(`A code point is a whole number from 0 to 0x10FFFF, not ${value}`);
}

/** A position as the methods of String read it: without its fraction, and 0 for NaN. */
export function positionOf(name: string, value: number): number {
  checkNumber(name, value);
  return Math.trunc(value) || 0;
}

function checkNumber(name: string, value: unknown): void {
  if (typeof value !== 'number')
    throw new TypeError(`Expected ${name} as a number, not ${typeof value}`);
}
