import { hasControlOrRun, isWestern, mayBeLatinPage } from './accents.ts';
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
  /** The last line that was found not to be another Latin page's. */
  let cleared: Line = [from, from];
  for (let at = skipOrdinary(text, from); at < text.length; ) {
    const next = skipRun(text, at);
    const isWesternRun = !isThaiOrHan(text, at) && isWestern(text[at]);
    const isAlarming = next < 0 || (isWesternRun && hasControlOrRun(aroundRun(text, at, next)));
    if (at >= cleared[1] && (isAlarming || isWesternRun)) {
      cleared = lineAt(text, cleared[1], at);
      if (mayBeLatinPage(text.slice(...cleared), isPageHinted)) return cleared;
    }
    if (isAlarming) return cleared;
    at = isThaiOrHan(text, next + 1) ? next + 1 : skipOrdinary(text, next);
  }
  return undefined;
}

/** These are never ordinary, and a regular expression is slow to say so at each of their runs. */
function isThaiOrHan(text: string, index: number): boolean {
  const unit = index < text.length ? text.charCodeAt(index) : 0;
  return unit >> 7 === 0xe00 >> 7 || (unit >= 0x4e00 && unit < 0xa000);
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

/** The end of a run of characters beyond ASCII, from a little before `index` and within its line. */
function aroundRun(text: string, index: number, end: number): string {
  let start = index;
  while (start > 0 && index - start < 4 && text.charCodeAt(start) > 0x7f) start--;
  return text.slice(start, end + 1);
}
