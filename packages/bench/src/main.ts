// pnpm bench [suite...] [--on node20|node24|node26|plain] [--scale 0.1] [--write]
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { runtimePath } from '../../testkit/src/runtimes.ts';
import { publish } from './publish.ts';
import { type Results, type Row, table } from './report.ts';

const columns = {
  node20: 'Node 20',
  node24: 'Node 24',
  node26: 'Node 26',
  plain: 'Node 20, no WebAssembly',
};
type Column = keyof typeof columns;

const suites = readdirSync(new URL('suites', import.meta.url)).map((file) => basename(file, '.ts'));

/** What a suite runs on, unless `--on` says otherwise. */
function columnsOf(suite: string): Column[] {
  if (suite === 'codecs') return ['node20', 'node24', 'node26', 'plain'];
  return suite === 'memory' || suite === 'growth' ? ['node24'] : ['node20', 'node24'];
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    on: { type: 'string', multiple: true },
    scale: { type: 'string', default: '1' },
    write: { type: 'boolean' },
  },
});
checkChoices('suites', positionals, suites);
checkChoices('runtimes', values.on ?? [], Object.keys(columns));
if (!(Number(values.scale) > 0)) throw new RangeError('--scale takes a number above 0');
if (values.write && Number(values.scale) !== 1) {
  throw new RangeError('The docs give the figures at full size: leave out --scale or --write');
}

// The suites share their large files, which are made on first use.
const folder = mkdtempSync(join(tmpdir(), 'utf-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
process.on('SIGINT', () => process.exit(130));

function checkChoices(what: string, chosen: string[], choices: string[]): void {
  if (chosen.every((name) => choices.includes(name))) return;
  throw new RangeError(`The ${what} are ${choices.join(', ')}`);
}

function measure(suite: string, column: Column): Row[] {
  const child = fileURLToPath(new URL('child.ts', import.meta.url));
  const node = runtimePath(column === 'plain' ? 'node20' : column);
  const { status, output } = spawnSync(
    node,
    ['--no-deprecation', '--import', 'tsx/esm', child, suite, column],
    {
      stdio: ['ignore', 'inherit', 'inherit', 'pipe'],
      env: { ...process.env, BENCH_FOLDER: folder, BENCH_SCALE: values.scale },
    },
  );
  if (status !== 0) process.exit(1);
  return JSON.parse(String(output[3]));
}

for (const suite of positionals.length > 0 ? positionals : suites) {
  const results: Results = {};
  const start = performance.now();
  for (const column of (values.on as Column[] | undefined) ?? columnsOf(suite)) {
    console.log(`\n${suite} on ${columns[column]}`);
    const rows = measure(suite, column);
    for (const { job, details } of rows) {
      if (details?.length) console.log([job, ...details].join('\n  '));
    }
    results[columns[column]] = rows;
  }
  console.log(
    `\n${table(results)}\n${suite} took ${Math.round((performance.now() - start) / 1000)} s`,
  );
  if (values.write) publish(suite, results);
}
