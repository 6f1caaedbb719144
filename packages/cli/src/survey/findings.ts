import type { Position } from '../line-counter.ts';

/** What can be wrong with a file. */
export type FindingKind = 'damage' | 'encoding' | 'bom' | 'stray-bom' | 'two-encodings' | 'newline';

/** One thing that is wrong, and where. */
export interface Finding extends Position {
  kind: FindingKind;
  message: string;
  /** The library's code and byte offset, where it has them. */
  code?: string;
  offset?: number;
}

/** The first findings of each kind in a file, and how many more there are. */
export interface Findings {
  /** `make` is not called once there are enough of the kind. */
  add(kind: FindingKind, make: () => Omit<Finding, 'kind'>): void;
  readonly kept: Finding[];
  readonly omitted: number;
}

/** A file in the wrong encoding has damage on every line, and the first few say it all. */
const MOST_OF_A_KIND = 20;

/** Creates an empty list. */
export function createFindings(): Findings {
  const counts = new Map<FindingKind, number>();
  const findings = {
    kept: [] as Finding[],
    omitted: 0,
    add(kind: FindingKind, make: () => Omit<Finding, 'kind'>) {
      const count = counts.get(kind) ?? 0;
      counts.set(kind, count + 1);
      if (count < MOST_OF_A_KIND) findings.kept.push({ kind, ...make() });
      else findings.omitted++;
    },
  };
  return findings;
}
