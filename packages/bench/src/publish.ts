import { readFileSync, writeFileSync } from 'node:fs';
import { chart } from './chart.ts';
import { type Results, table } from './report.ts';

const docs = new URL('../../../docs/', import.meta.url);

/** Puts a suite's table between its markers in docs/performance.md, and redraws the chart of the codecs. */
export function publish(suite: string, results: Results): void {
  const page = new URL('performance.md', docs);
  const text = readFileSync(page, 'utf8');
  const markers = new RegExp(`(<!-- ${suite} -->).*?(<!-- /${suite} -->)`, 's');
  if (!markers.test(text)) throw new Error(`docs/performance.md has no markers for ${suite}`);
  writeFileSync(
    page,
    text.replace(markers, (_, open, close) => `${open}\n${table(results)}\n${close}`),
  );
  if (suite === 'codecs') writeFileSync(new URL('performance.svg', docs), chart(results));
}
