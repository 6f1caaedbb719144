import { type Bytes, bytesOf, checkText } from '@x/codec';
import { countUtf8, validateUtf8 } from '@x/kernels';

/** Whether `bytes` are well-formed UTF-8 from start to end. */
export function isUtf8(bytes: Bytes): boolean {
  return validateUtf8(bytesOf(bytes));
}

/** How many bytes `text` has in UTF-8, without encoding it. A lone surrogate counts as U+FFFD. */
export function utf8Length(text: string): number {
  checkText(text);
  return countUtf8(text);
}
