import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The rows under the heading of the manifest.tsv in a folder of public test data. */
export function manifestRows(folder: string): string[][] {
  const [, ...rows] = readFileSync(join(folder, 'manifest.tsv'), 'utf8').trim().split('\n');
  return rows.map((row) => row.split('\t'));
}
