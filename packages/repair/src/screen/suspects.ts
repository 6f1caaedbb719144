import { isWestern, mayBeOtherPage } from './accents.ts';
import { skipOrdinary } from './ordinary.ts';
import { skipRun } from './runs.ts';

/** Where a line starts and ends, without its line end. */
export type Line = readonly [start: number, end: number];

const BEYOND_ASCII = /[^\0-\x7f]/g;
const LINE_END = /[\n\r]/g;

/** The next line that goes beyond ASCII. `from` is the start of a line. */
export function findLineBeyondAscii(text: string, from: number): Line | undefined {
  BEYOND_ASCII.lastIndex = from;
  return BEYOND_ASCII.test(text) ? lineAt(text, from, BEYOND_ASCII.lastIndex - 1) : undefined;
}

/**
 * Passes over right text, and stops at the first line that may hold mojibake. `from` is the start of
 * a line. What it says of a line depends on that line alone.
 */
export function findSuspect(text: string, from: number, isPageHinted: boolean): Line | undefined {
  /** The last line that was found not to be another page's. */
  let cleared: Line = [from, from];
  for (let at = skipOrdinary(text, from); at < text.length; ) {
    const next = skipRun(text, at);
    if (at >= cleared[1] && (next < 0 || isWestern(text[at]))) {
      cleared = lineAt(text, cleared[1], at);
      if (mayBeOtherPage(text.slice(...cleared), isPageHinted)) return cleared;
    }
    if (next < 0) return cleared;
    at = skipOrdinary(text, next);
  }
  return undefined;
}

/** The line that holds `index`, which starts no sooner than `from`. */
function lineAt(text: string, from: number, index: number): Line {
  const afterLf = from + text.slice(from, index).lastIndexOf('\n') + 1;
  const head = text.slice(afterLf, index);
  LINE_END.lastIndex = index;
  return [
    head.includes('\r') ? afterLf + head.lastIndexOf('\r') + 1 : afterLf,
    LINE_END.test(text) ? LINE_END.lastIndex - 1 : text.length,
  ];
}
