import type { Candidate } from '@x/codec';
import type { Detection, Evidence } from '@x/detect';
import type { Label } from '@x/encodings';
import type { ReadOptions } from '@x/reader';
import type { LineEnd } from './line-counter.ts';

/** What a file must be like. */
export interface Expectation {
  /** A label. A file that this encoding reads as the same text passes, as ASCII does for UTF-8. */
  encoding?: Label | undefined;
  bom?: boolean | undefined;
  /** By default the first line sets the rule. `any` allows a mix. */
  newline?: LineEnd | 'any' | undefined;
}

/** The options of a read, and what to hold the file against. */
export interface DiagnoseOptions extends ReadOptions {
  expect?: Expectation | undefined;
  /** Whether the report lists `candidates`. Default false. */
  all?: boolean | undefined;
  /** Whether each line that `repairText` would change is a finding. Default false. */
  mojibake?: boolean | undefined;
}

/** What can be wrong with a file. */
export type FindingKind =
  'damage' | 'encoding' | 'bom' | 'stray-bom' | 'two-encodings' | 'newline' | 'mojibake';

/** One thing that is wrong, and where. */
export interface Finding {
  kind: FindingKind;
  /** From 1. */
  line: number;
  /** From 1, in code points. */
  column: number;
  message: string;
  /** The code of the error that a read would throw, where there is one. */
  code?: string;
  /** In bytes from the start of the input. */
  offset?: number;
}

/** What a file is, and what is wrong with it. `encoding` is null for binary data. */
export interface Report extends Omit<Detection, 'evidence'> {
  evidence: Evidence | 'given';
  /** With `mixed`: each encoding that was met, in order. */
  encodings?: string[];
  newline: LineEnd | 'mixed' | 'none';
  /** How many lines end in each way, in the order in which the ways first occur. */
  lineEnds: Partial<Record<LineEnd, number>>;
  /** How many damaged sequences there are. */
  damaged: number;
  /** The first line that is in another encoding. */
  changesAtLine?: number;
  /** Under `all`: every plausible encoding, best first, with a line as it reads it. */
  candidates?: (Candidate & Detection)[];
  /** In the file's order: the first 20 of each kind. */
  findings: Finding[];
  /** How many more findings there are. */
  omitted: number;
}
