import { Cursor } from './cursor.ts';
import { createInput } from './input.ts';
import type { LineOptions } from './options.ts';
import { iterate, Session, type TextIterator } from './session.ts';
import { declaredBy, openSource, type Source } from './sources.ts';

/**
 * The lines of a source, pulled on demand. They end at LF, CRLF or CR. Every line before an error
 * comes out first. The end, an error, an abort or leaving the loop cancels the source.
 */
export function readLines(source: Source, options?: LineOptions): TextIterator {
  const cursor = new Cursor(options, { declared: declaredBy(source) });
  const input = createInput(openSource(source), options);
  return iterate(new Session(cursor, input, options?.signal), { byLine: true, closesAtEnd: true });
}
