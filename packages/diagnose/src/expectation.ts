import { choose } from '@x/codec';
import { requireEncodingName } from '@x/encodings';
import type { TextInfo } from '@x/reader';
import type { LineCounter } from './line-counter.ts';
import type { Expectation, Finding } from './report.ts';

/** Checks an `expect` option, and gives its encoding by name. */
export function resolveExpectation(expectation: Expectation = {}): Expectation {
  if (typeof expectation !== 'object' || expectation === null) {
    throw new TypeError(`expect must be an object, not ${String(expectation)}`);
  }
  const { encoding: label, bom, newline } = expectation;
  if (bom !== undefined && typeof bom !== 'boolean') {
    throw new TypeError(`expect.bom must be true or false, not ${typeof bom}`);
  }
  choose('expect.newline', newline, ['lf', 'crlf', 'cr', 'any']);
  const encoding = label === undefined ? undefined : requireEncodingName(label);
  return encoding === 'utf-8-sig'
    ? { encoding: 'utf-8', bom: bom ?? true, newline }
    : { encoding, bom, newline };
}

/** A finding for a byte order mark that is missing or unwanted. */
export function checkBom(info: TextInfo | undefined, { bom }: Expectation): Finding[] {
  if (bom === undefined || bom === (info?.bom ?? false)) return [];
  const start = { kind: 'bom', line: 1, column: 1 } as const;
  return bom
    ? [{ ...start, message: 'Missing BOM', code: 'ERR_MISSING_BOM' }]
    : [{ ...start, message: `Unwanted ${info?.encoding} BOM` }];
}

/** One finding for each wrong kind of line end, at its first. With no rule, line 1 sets it. */
export function checkLineEnds({ ends, firsts }: LineCounter, { newline }: Expectation): Finding[] {
  if (newline === 'any') return [];
  const [right] = newline ? [newline] : firsts.keys();
  return [...firsts]
    .filter(([kind]) => kind !== right)
    .map(([kind, at]) => {
      const [found, wanted] = [kind.toUpperCase(), right.toUpperCase()];
      const problem = newline
        ? `Wrong line end: ${found}, not ${wanted}`
        : `Mixed line ends: ${found} here, ${wanted} on line 1`;
      const others = ends[kind] > 1 ? ` (the first of ${ends[kind]})` : '';
      return { kind: 'newline', ...at, message: problem + others };
    });
}
