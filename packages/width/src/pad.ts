import { checkColumns, type WidthOptions } from './arguments.ts';
import { textWidth } from './width.ts';

/** The options of `padToWidth`. */
export interface PadToWidthOptions extends WidthOptions {
  /** Where the text stands. Default `'left'`. In the centre, an odd space goes after it. */
  align?: 'left' | 'right' | 'center' | undefined;
}

/** How much of the padding goes before the text. */
const shares = { left: 0, center: 0.5, right: 1 };

/** `text` with spaces added until it takes `columns`. A wider text comes back unchanged. */
export function padToWidth(text: string, columns: number, options?: PadToWidthOptions): string {
  const width = textWidth(text, options);
  checkColumns(columns);
  if (columns === Infinity) throw new RangeError('A text cannot be padded to Infinity columns');
  const { align = 'left' } = options ?? {};
  if (!Object.hasOwn(shares, align)) {
    throw new RangeError(`align must be 'left' or 'right' or 'center', not '${String(align)}'`);
  }
  const spaces = Math.max(columns - width, 0);
  const before = Math.floor(spaces * shares[align]);
  return ' '.repeat(before) + text + ' '.repeat(spaces - before);
}
