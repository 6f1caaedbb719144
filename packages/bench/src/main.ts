// pnpm bench [suite...] [--on node20|node26|plain] [--write]
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { runtimePath } from '../../testkit/src/runtimes.ts';
import { publish } from './publish.ts';
import { type Results, type Row, table } from './report.ts';

const columns = { node20: 'Node 20', node26: 'Node 26', plain: 'Node 20, no WebAssembly' };
type Column = keyof typeof columns;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { on: { type: 'string', multiple: true }, write: { type: 'boolean' } },
});
const suites = readdirSync(new URL('suites', import.meta.url)).map((file) =>
  file.replace(/\.ts$/, ''),
);

function measure(suite: string, column: Column): Row[] {
  const child = fileURLToPath(new URL('child.ts', import.meta.url));
  const node = runtimePath(column === 'plain' ? 'node20' : column);
  const { status, output } = spawnSync(
    node,
    ['--no-deprecation', '--import', 'tsx/esm', child, suite, column],
    {
      stdio: ['ignore', 'inherit', 'inherit', 'pipe'],
    },
  );
  if (status !== 0) process.exit(1);
  return JSON.parse(String(output[3]));
}

for (const suite of positionals.length > 0 ? positionals : suites) {
  if (!suites.includes(suite)) throw new RangeError(`The suites are ${suites.join(', ')}`);
  const results: Results = {};
  for (const column of Object.keys(columns) as Column[]) {
    if (values.on?.includes(column) === false || (column === 'plain' && suite !== 'codecs'))
      continue;
    console.log(`\n${suite} on ${columns[column]}`);
    const rows = measure(suite, column);
    for (const { job, details } of rows) {
      if (details?.length) console.log([job, ...details].join('\n  '));
    }
    results[columns[column]] = rows;
  }
  console.log(`\n${table(results)}`);
  if (values.write) publish(suite, results);
}
