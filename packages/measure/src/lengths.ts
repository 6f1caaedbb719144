import { checkText } from '@x/codec';
import { createGraphemeBreaker } from '@x/graphemes';
import { rulerOf, type Unit, utf8Size } from './units.ts';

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

/** Measures a text that comes in chunks, cut anywhere, in constant memory. */
export interface Measurer {
  write(chunk: string): void;
  /** What `measure` gives for the chunks joined. The measurer is then ready for a new text. */
  end(): Record<Unit, number>;
}

/** Creates a measurer at the start of a text. */
export function createMeasurer(): Measurer {
  const breaker = createGraphemeBreaker();
  let lengths = measure('');
  let halfPair = '';

  function add(text: string): void {
    for (let index = 0; index < text.length; index++) {
      const codePoint = text.codePointAt(index) as number;
      if (codePoint > 0xffff) index++;
      if (breaker.next(codePoint)) lengths.graphemes++;
      lengths.utf8 += utf8Size(codePoint);
      lengths.codePoints++;
    }
    lengths.utf16 += text.length;
  }

  return {
    write(chunk) {
      checkText(chunk);
      const text = halfPair + chunk;
      const endsInHighSurrogate = text.charCodeAt(text.length - 1) >> 10 === 0x36;
      halfPair = endsInHighSurrogate ? text.slice(-1) : '';
      add(text.slice(0, text.length - halfPair.length));
    },
    end() {
      add(halfPair);
      const total = lengths;
      lengths = measure('');
      halfPair = '';
      breaker.reset();
      return total;
    },
  };
}
