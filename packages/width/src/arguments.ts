import { kindsFor } from './table.ts';

/** The options of every call. */
export interface WidthOptions {
  /**
   * The columns of a character whose East Asian Width is ambiguous, such as `±`, `α` or `─`. Default
   * 1. Terminals that are set up for Chinese, Japanese or Korean may give them 2.
   */
  ambiguous?: 1 | 2 | undefined;
}

/** Checks the arguments that all calls share, and gives the table of kinds that they ask for. */
export function tableFor(text: string, options: WidthOptions | undefined): Uint8Array {
  checkType('text', text, 'string');
  if (options !== undefined && (typeof options !== 'object' || options === null)) {
    throw new TypeError(`Expected options as an object, not ${String(options)}`);
  }
  const ambiguous = options?.ambiguous ?? 1;
  if (ambiguous === 1 || ambiguous === 2) return kindsFor(ambiguous);
  throw new RangeError(`ambiguous must be 1 or 2, not ${ambiguous}`);
}

/** Throws unless `columns` is whole and not negative, or Infinity. */
export function checkColumns(columns: number): void {
  checkType('columns', columns, 'number');
  if (columns < 0 || Math.floor(columns) !== columns) {
    throw new RangeError(`columns must be a whole number from 0 up, not ${columns}`);
  }
}

/** Throws a `TypeError` unless the argument `name` is of the given type. */
export function checkType(name: string, value: unknown, type: string): void {
  if (typeof value !== type)
    throw new TypeError(`Expected ${name} as a ${type}, not ${typeof value}`);
}
