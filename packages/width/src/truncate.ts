import { checkColumns, checkType, tableFor, type WidthOptions } from './arguments.ts';
import { fitClusters } from './clusters.ts';
import { escapesOf } from './escapes.ts';
import { textWidth } from './width.ts';

/** The options of `truncateToWidth`. */
export interface TruncateToWidthOptions extends WidthOptions {
  /** Ends a text that was cut, and counts toward the columns. Left out if it alone is too wide. */
  ellipsis?: string | undefined;
}

/**
 * The longest start of `text` that takes at most `columns` and cuts no grapheme cluster. The escape
 * sequences of the rest are kept, so colours and hyperlinks still close.
 */
export function truncateToWidth(
  text: string,
  columns: number,
  options?: TruncateToWidthOptions,
): string {
  const kinds = tableFor(text, options);
  checkColumns(columns);
  const { ellipsis = '' } = options ?? {};
  checkType('ellipsis', ellipsis, 'string');

  const { end } = fitClusters(text, columns, kinds);
  if (end === text.length) return text;
  // An ellipsis can widen the cluster before it, as U+FE0F does. Then it needs more room.
  for (let room = columns - textWidth(ellipsis, options); ellipsis && room >= 0; room--) {
    const cut = fitClusters(text, room, kinds).end;
    const kept = text.slice(0, cut) + ellipsis;
    if (textWidth(kept, options) <= columns) return kept + escapesOf(text.slice(cut));
  }
  return text.slice(0, end) + escapesOf(text.slice(end));
}
