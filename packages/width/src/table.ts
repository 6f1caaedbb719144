import { kindRuns, usedKinds } from './kinds.generated.ts';
import { AMBIGUOUS, COLUMNS } from './kinds.ts';

const tables: Uint8Array[] = [];

/** The kind of every code point, where an ambiguous one takes `ambiguous` columns. */
export function kindsFor(ambiguous: number): Uint8Array {
  tables[ambiguous] ??= unpack(ambiguous);
  return tables[ambiguous];
}

function unpack(ambiguous: number): Uint8Array {
  const kinds = new Uint8Array(0x110000);
  let start = 0;
  for (const run of kindRuns.split(/(?=[A-Z])/)) {
    const kind = usedKinds[run.charCodeAt(0) - 65];
    const end = start + Number.parseInt(run.slice(1) || '1', 36);
    kinds.fill((kind & COLUMNS) === AMBIGUOUS ? kind - AMBIGUOUS + ambiguous : kind, start, end);
    start = end;
  }
  return kinds;
}
