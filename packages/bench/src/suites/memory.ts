import { equal } from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { sample } from '../corpus.ts';
import { largeFile, mixedProse, pathOf, scaled } from '../files.ts';
import { type Cost, inShell, runProgram, utf } from '../processes.ts';
import { inTurns, median } from '../race.ts';
import type { Row } from '../report.ts';

function peak(job: string, atMost: number, work: (round: number) => Cost): Row {
  const [costs] = inTurns(work);
  const details = [`${median(costs.map((cost) => cost.milliseconds)).toFixed(0)} ms`];
  return { job, figure: median(costs.map((cost) => cost.mebibytes)), unit: 'MiB', atMost, details };
}

function hugeFile(): Row[] {
  const path = largeFile('prose', mixedProse(), 'utf-16le', 2000);
  const lines = `
    import { readFileLines } from '@x/reader/node';
    for await (const line of readFileLines(process.argv[1]));`;
  const inPlace = `
    import { transcodeFile } from '@x/transcode/node';
    await transcodeFile(process.argv[1], process.argv[1], { to: process.argv[2] });`;
  const rows = [
    peak('`utf convert` of 2 GB', 100, () => utf(['convert', path], { output: '/dev/null' })),
    peak('`readFileLines` of 2 GB', 120, () => runProgram(lines, path)),
    peak('`transcodeFile` of 2 GB in place', 120, (round) =>
      runProgram(inPlace, path, round % 2 ? 'utf-16le' : 'utf-16be'),
    ),
  ];
  rmSync(path);
  return rows;
}

function manyFiles(): Row {
  const tree = pathOf('tree');
  const text = sample('accented Latin').slice(0, 500);
  mkdirSync(tree);
  for (let n = 0; n < scaled(10000); n++) {
    writeFileSync(join(tree, `${n}.txt`), `\uFEFF${text}`, 'utf16le');
  }
  const job = '`utf convert --in-place` of 10,000 small files, with 48 descriptors allowed';
  const script = 'ulimit -n 48; utf convert --quiet --in-place --to "$1" "$2"';
  const row = peak(job, 100, (round) => inShell(script, round % 2 ? 'utf-16le' : 'utf-8', tree));
  for (const name of readdirSync(tree)) equal(readFileSync(join(tree, name), 'utf8'), text);
  rmSync(tree, { recursive: true });
  return row;
}

/** The peak memory of whole processes on more than memory should hold. */
export async function run(): Promise<Row[]> {
  return [...hugeFile(), manyFiles()];
}
