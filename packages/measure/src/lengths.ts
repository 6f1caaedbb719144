import { checkText } from '@x/codec';
import { rulerOf, type Unit } from './units.ts';

/** The length of `text` in one unit. A lone surrogate is one code point and three bytes. */
export function count(text: string, unit: Unit): number {
  checkText(text);
  return rulerOf('unit', unit).count(text);
}

/** The length of `text` in every unit. */
export function measure(text: string): Record<Unit, number> {
  return {
    utf8: count(text, 'utf8'),
    utf16: count(text, 'utf16'),
    codePoints: count(text, 'codePoints'),
    graphemes: count(text, 'graphemes'),
  };
}
