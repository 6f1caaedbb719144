import { equal } from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import iconv from 'iconv-lite';
import { sample, scripts } from '../corpus.ts';
import { type Cost, inTemporaryFolder, runProcess, writeRepeated } from '../processes.ts';
import { median } from '../race.ts';
import type { Row } from '../report.ts';

const bin = fileURLToPath(new URL('../../../cli/dist/utf.cjs', import.meta.url));
const reportMemory = fileURLToPath(new URL('../report-memory.cjs', import.meta.url));
const mixed = (): string => scripts.map(sample).join('');
const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le');

function utf(args: string[], output?: string): Cost {
  return runProcess(process.execPath, [bin, ...args], output);
}

/** Runs a shell script in which `utf` is the command, and gives the peak memory of that in MiB. */
function inShell(script: string, ...args: string[]): number {
  const command = `utf() { "${process.execPath}" -r "${reportMemory}" "${bin}" "$@" 3>&4; }`;
  const report = execFileSync('sh', ['-ec', `exec 4>&1; ${command}; ${script}`, 'sh', ...args]);
  return Number(report) / 1024;
}

function startUp(folder: string): Row[] {
  const text = sample('Cyrillic').slice(0, 1000);
  const files = {
    'UTF-16 with a BOM': utf16(`\uFEFF${text}`),
    'UTF-8': Buffer.from(text),
    'windows-1251': iconv.encode(text, 'windows-1251'),
  };
  return Object.entries(files).map(([name, bytes]) => {
    const path = join(folder, 'small');
    writeFileSync(path, bytes);
    equal(utf(['cat', path]).stdout, text);
    const extra = Array.from({ length: 21 }, () => {
      const bare = runProcess(process.execPath, ['-e', '0']).milliseconds;
      return utf(['cat', path]).milliseconds - bare;
    });
    const job = `\`utf cat\` of a small file in ${name}, beyond \`node -e 0\``;
    return { job, figure: median(extra), unit: 'ms', atMost: 40 };
  });
}

/** Both write to /dev/null when timed, so that the disk has no say. */
function besideIconv(folder: string, from: string, to: string, text: string): Row[] {
  const path = join(folder, 'large');
  writeRepeated(path, iconv.encode(text, from), 400e6);
  const ours = ['convert', '--from', from, '--to', to, '--no-bom', path];
  const theirs = ['-f', from, '-t', to, path];
  const expected = join(folder, 'expected');
  runProcess('iconv', theirs, expected);
  const piped = inShell('f=$1; shift; utf "$@" | { sleep 1; cmp - "$f"; }', expected, ...ours);
  rmSync(expected);

  const rounds = Array.from({ length: 5 }, () => ({
    our: utf(ours, '/dev/null'),
    their: runProcess('iconv', theirs, '/dev/null'),
  }));
  const our = median(rounds.map((round) => round.our.milliseconds));
  const their = median(rounds.map((round) => round.their.milliseconds));
  const job = `\`utf convert\` of 400 MB, ${from} to ${to}`;
  return [
    {
      job: `${job}, beside GNU iconv`,
      figure: their / our,
      unit: '×',
      atLeast: 2,
      details: [`${our.toFixed(0)} ms against ${their.toFixed(0)} ms`],
    },
    {
      job: `${job}: memory, also into a stalled pipe`,
      figure: Math.max(piped, ...rounds.map((round) => round.our.mebibytes)),
      unit: 'MiB',
      atMost: 100,
    },
  ];
}

function hugeFile(folder: string): Row {
  const path = join(folder, 'large');
  writeRepeated(path, utf16(mixed()), 2 ** 31, utf16('\uFEFF'));
  const { mebibytes } = utf(['convert', path], '/dev/null');
  return { job: '`utf convert` of 2 GB: memory', figure: mebibytes, unit: 'MiB', atMost: 100 };
}

function manyFiles(folder: string): Row[] {
  const tree = join(folder, 'tree');
  const text = sample('accented Latin').slice(0, 500);
  mkdirSync(tree);
  for (let n = 0; n < 10000; n++) writeFileSync(join(tree, `${n}.txt`), utf16(`\uFEFF${text}`));
  const start = performance.now();
  const memory = inShell('ulimit -n 48; utf convert --quiet --in-place "$1"', tree);
  const milliseconds = performance.now() - start;
  for (const name of readdirSync(tree)) equal(readFileSync(join(tree, name), 'utf8'), text);
  const job = '`utf convert --in-place` of 10,000 small files, with 48 descriptors allowed';
  return [
    { job, figure: milliseconds, unit: 'ms' },
    { job: `${job}: memory`, figure: memory, unit: 'MiB', atMost: 100 },
  ];
}

/** The built command as a whole process. It needs a POSIX shell and GNU iconv. */
export async function run(): Promise<Row[]> {
  return inTemporaryFolder((folder) => [
    ...startUp(folder),
    ...besideIconv(folder, 'UTF-16LE', 'UTF-8', mixed()),
    ...besideIconv(folder, 'windows-1251', 'UTF-8', sample('Cyrillic') + sample('Latin')),
    ...besideIconv(folder, 'UTF-8', 'UTF-16LE', mixed()),
    hugeFile(folder),
    ...manyFiles(folder),
  ]);
}
