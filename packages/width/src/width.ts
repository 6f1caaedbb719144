import { tableFor, type WidthOptions } from './arguments.ts';
import { fitClusters } from './clusters.ts';
import { escapeEnd } from './escapes.ts';
import { COLUMNS, CONTEXTUAL, ESCAPE } from './kinds.ts';

/** A regular expression passes over these faster than a loop. */
const asciiRun = /[ -~]*/y;

/** How many columns `text` takes in a terminal. Escape sequences and controls take none. */
export function textWidth(text: string, options?: WidthOptions): number {
  const kinds = tableFor(text, options);
  asciiRun.lastIndex = 0;
  asciiRun.test(text);
  let width = asciiRun.lastIndex | 0;
  // Most text has nothing that merges, so it is the sum of its code points wherever its clusters end.
  for (let index = width; index < text.length; index++) {
    const codePoint = text.codePointAt(index) as number;
    const kind = kinds[codePoint];
    if (kind >= CONTEXTUAL) {
      if (kind !== ESCAPE) return fitClusters(text, Infinity, kinds).width;
      index = Math.max(index, escapeEnd(text, index) - 1);
    }
    width += kind & COLUMNS;
    if (codePoint > 0xffff) index++;
  }
  return width;
}
