import type { Finding, FindingKind } from './report.ts';

/** The first findings of each kind in a file, and how many more there are. */
export interface Findings {
  /** `make` is not called once there are enough of the kind. */
  add(kind: FindingKind, make: () => Omit<Finding, 'kind'>): void;
  /** How many there are of a kind, kept or not. */
  count(kind: FindingKind): number;
  readonly kept: Finding[];
  readonly omitted: number;
}

/** A file in the wrong encoding has damage on every line, and the first few say it all. */
const MOST_OF_A_KIND = 20;

/** Creates an empty list. */
export function createFindings(): Findings {
  // Not a Map, which takes a sixth of the time of a file that is all damage.
  const counts: Partial<Record<FindingKind, number>> = {};
  const findings = {
    kept: [] as Finding[],
    omitted: 0,
    count: (kind: FindingKind) => counts[kind] ?? 0,
    add(kind: FindingKind, make: () => Omit<Finding, 'kind'>) {
      const count = findings.count(kind);
      counts[kind] = count + 1;
      if (count < MOST_OF_A_KIND) findings.kept.push({ kind, ...make() });
      else findings.omitted++;
    },
  };
  return findings;
}
