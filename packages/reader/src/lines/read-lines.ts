import type { LineOptions } from '../core/options.ts';
import { createInput } from '../sources/input.ts';
import { declaredBy, openSource, type Source } from '../sources/source.ts';
import { Cursor } from './cursor.ts';
import { iterate, Session, type TextIterator } from './session.ts';

/**
 * The lines of a source, pulled on demand. They end at LF, CRLF or CR. Every line before an error
 * comes out first. The end, an error, an abort or leaving the loop cancels the source.
 */
export function readLines(source: Source, options?: LineOptions): TextIterator {
  const cursor = new Cursor(options, { declared: declaredBy(source) });
  const input = createInput(openSource(source), options);
  return iterate(new Session(cursor, input, options?.signal), { byLine: true, closesAtEnd: true });
}
