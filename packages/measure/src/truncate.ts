import { checkText } from '@x/codec';
import { nextBoundary, previousBoundary } from '@x/graphemes';
import { checkAmount, floorGrapheme, rulerOf, type Unit } from './units.ts';

/** The options of `truncate`. */
export interface TruncateOptions {
  /** Ends a text that was cut, and counts toward the limit. Left out if it alone is over the limit. */
  ellipsis?: string | undefined;
}

/**
 * The longest start of `text` that is at most `limit` units long and cuts no grapheme cluster. It
 * reads only as far as the limit.
 */
export function truncate(
  text: string,
  limit: number,
  unit: Unit,
  options: TruncateOptions = {},
): string {
  checkText(text);
  checkAmount('limit', limit);
  const ruler = rulerOf('unit', unit);
  const ellipsis = ellipsisOf(options);

  const reach = ruler.indexAt(text, limit);
  if (reach === text.length) return text;
  const room = limit - ruler.count(ellipsis);
  if (!ellipsis || room < 0) return text.slice(0, floorGrapheme(text, reach));

  // A cluster that would join the ellipsis, as half a flag joins another, would no longer be itself.
  let end = floorGrapheme(text, ruler.indexAt(text, room));
  while (end > 0) {
    const start = previousBoundary(text, end);
    if (staysApart(text.slice(start, end), ellipsis)) break;
    end = start;
  }
  return text.slice(0, end) + ellipsis;
}

function staysApart(cluster: string, ellipsis: string): boolean {
  // The first code point of the ellipsis settles it.
  return nextBoundary(cluster + ellipsis.slice(0, 2), cluster.length - 1) === cluster.length;
}

function ellipsisOf(options: TruncateOptions): string {
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(`Expected options such as { ellipsis: '…' }, not ${String(options)}`);
  }
  const { ellipsis = '' } = options;
  if (typeof ellipsis === 'string') return ellipsis;
  throw new TypeError(`Expected ellipsis as a string, not ${typeof ellipsis}`);
}
