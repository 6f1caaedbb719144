import { TextError } from '@x/codec';
import type { KnownLabel } from './labels.generated.ts';

/**
 * Encodings by name, each with its other labels. `#1252` is a Windows code page number, and stands
 * for `1252`, `cp1252` and `windows-1252`.
 */
export type LabelTable = Readonly<Record<string, string>>;

/** The name or another label of an encoding. Editors offer the known ones; any string is taken. */
export type Label = KnownLabel | (string & {});

/** One encoding and the labels that mean it. */
export interface EncodingLabels {
  name: string;
  /** The name first. */
  labels: string[];
}

/** The encodings of a table. The result is the caller's own. */
export function listTable(table: LabelTable): EncodingLabels[] {
  return Object.entries(table).map(([name, others]) => {
    const labels = `${name} ${others}`.replace(/#(\d+)/g, '$1 cp$1 windows-$1');
    return { name, labels: [...new Set(labels.trim().split(/\s+/))] };
  });
}

/** The name for the key of each label. */
export function indexLabels(encodings: EncodingLabels[]): Map<string, string> {
  return new Map(
    encodings.flatMap(({ name, labels }) => labels.map((label) => [labelKey(label), name])),
  );
}

/** What is left of a label without its case and its separators. */
export function labelKey(label: string): string {
  return label.toLowerCase().replace(/[\s_.:-]/g, '');
}

/** A label can come from a file or a header. Cut short, it keeps a message and a search short. */
export function shorten(label: string): string {
  return label.length > 60 ? `${label.slice(0, 60)}…` : label;
}

/** The error for a label that means nothing here. Its message stays on one line. */
export function unknownEncoding(label: string, remedy: string): TextError {
  const problem = `Unknown encoding '${JSON.stringify(shorten(label)).slice(1, -1)}'`;
  return new TextError('ERR_UNKNOWN_ENCODING', problem, remedy);
}
