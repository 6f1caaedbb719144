/** Whether a code point or a UTF-16 unit is from U+D800 to U+DFFF. @internal */
export function isSurrogate(point: number): boolean {
  return point >> 11 === 0x1b;
}

/** Whether a UTF-16 unit is the first half of a pair. @internal */
export function isHighSurrogate(unit: number): boolean {
  return unit >> 10 === 0x36;
}

/** Whether a UTF-16 unit is the second half of a pair. @internal */
export function isLowSurrogate(unit: number): boolean {
  return unit >> 10 === 0x37;
}

/** `end`, or one less if a high surrogate stands just before it. @internal */
export function beforeHalfPair(text: string, end: number = text.length): number {
  return end > 0 && isHighSurrogate(text.charCodeAt(end - 1)) ? end - 1 : end;
}
