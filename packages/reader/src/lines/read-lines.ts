import type { Encodings } from '../core/encodings.ts';
import type { LineOptions } from '../core/options.ts';
import { createInput } from '../sources/input.ts';
import { declaredBy, openSource, type Source } from '../sources/source.ts';
import { Cursor } from './cursor.ts';
import { iterate, type TextIterator } from './iterate.ts';
import { Session } from './session.ts';

/** Puts a line iterator on a source. */
export function readLinesWith(
  encodings: Encodings,
  source: Source,
  options?: LineOptions,
): TextIterator {
  const cursor = new Cursor(encodings, options, { declared: declaredBy(source) });
  const input = createInput(openSource(source), options);
  return iterate(new Session(cursor, input, options?.signal), { byLine: true, closesAtEnd: true });
}
