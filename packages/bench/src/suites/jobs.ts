import { deepStrictEqual, ok } from 'node:assert/strict';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { getCodec } from '@x/encodings';
import { type Script, sample } from '../corpus.ts';
import {
  largeFile,
  legacyFiles,
  mixedProse,
  pathOf,
  publicData,
  publicLegacyFiles,
  within,
} from '../files.ts';
import { hasPeer, inShell, runProcess, utf } from '../processes.ts';
import { inTurns, median } from '../race.ts';
import { isWanted, type Row } from '../report.ts';

/** Our arguments and the peer's, once their files are made and their outputs found equal. */
interface Race {
  ours: string[];
  theirs: string[];
  /** The peer's standard input. */
  input?: string;
  /** Our memory during the comparison. */
  mebibytes?: number;
}

interface Job {
  name: string;
  peer: keyof typeof debianPackages;
  atLeast: number;
  prepare(): Race;
}

const debianPackages = {
  iconv: 'libc-bin',
  tr: 'coreutils',
  wc: 'coreutils',
  isutf8: 'moreutils',
  uchardet: 'uchardet',
};

const textOf = (...scripts: Script[]): string => scripts.map(sample).join('');
const withCrlf = (): string => mixedProse().replaceAll('\n', '\r\n');

/** Compares our output with what a script prints, through a pipe that stalls at first. */
function sameOutput(race: Race, script: string): Race {
  const expected = pathOf('expected');
  inShell(`${script} > "${expected}"`, ...race.theirs);
  const { mebibytes } = inShell(`utf "$@" | { sleep 0.5; cmp - "${expected}"; }`, ...race.ours);
  rmSync(expected);
  return { ...race, mebibytes };
}

function conversion(path: string, from: string, to: string): Race {
  const ours = ['convert', '--from', from, '--to', to, '--no-bom', path];
  return sameOutput({ ours, theirs: ['-f', from, '-t', to, path] }, 'iconv "$@"');
}

/** The BOM tells us the encoding, so each line is also checked for another. */
function fromUtf16(path: string, ...flags: string[]): Race {
  const race = { ours: ['convert', ...flags, path], theirs: ['-f', 'utf-16', '-t', 'utf-8', path] };
  return sameOutput(race, `iconv "$@" | tr -d '\\r'`);
}

function lineEnds(): Race {
  const input = largeFile('crlf', withCrlf(), 'utf-8', 200);
  const race = { ours: ['convert', '--newline', 'lf', input], theirs: ['-d', '\\r'], input };
  return sameOutput(race, `tr "$@" < "${input}"`);
}

function checking(): Race {
  const damaged = pathOf('damaged');
  writeFileSync(damaged, Buffer.concat([Buffer.from(mixedProse()), Buffer.of(0xff)]));
  utf(['check', damaged], { status: 1 });
  runProcess('isutf8', [damaged], { status: 1 });
  const path = largeFile('prose', mixedProse(), 'utf-8', 400);
  return { ours: ['check', path], theirs: [path] };
}

function counting(): Race {
  const path = largeFile('prose', mixedProse(), 'utf-8', 200);
  const { lines, codePoints, bytes } = JSON.parse(utf(['count', '--json', path]).stdout);
  const counts = runProcess('wc', ['-lmc', path]).stdout.trim().split(/ +/, 3);
  deepStrictEqual([lines, codePoints, bytes], counts.map(Number));
  return { ours: ['count', path], theirs: ['-lmc', path] };
}

/** Two detectors need not agree, so our answers are held against the truth. */
function detecting(files: Map<string, string>): Race {
  const paths = [...files.keys()];
  const records = utf(['detect', '--json', ...paths])
    .stdout.trim()
    .split('\n');
  const right = records.filter((record) => {
    const { path, encoding } = JSON.parse(record);
    const bytes = readFileSync(path);
    const read = (label: string): string => getCodec(label).decode(bytes, { errors: 'replace' });
    return encoding !== null && read(encoding) === read(files.get(path) as string);
  });
  ok(right.length >= 0.99 * paths.length, `Only ${right.length} files were detected rightly`);
  return { ours: ['detect', ...paths], theirs: paths };
}

const jobs: Job[] = [
  {
    name: 'UTF-16 to UTF-8, 400 MB',
    peer: 'iconv',
    atLeast: 2.5,
    prepare: () => fromUtf16(largeFile('prose', mixedProse(), 'utf-16le', 400)),
  },
  {
    name: 'UTF-8 to UTF-16',
    peer: 'iconv',
    atLeast: 2,
    prepare: () => conversion(largeFile('prose', mixedProse(), 'utf-8', 200), 'utf-8', 'utf-16le'),
  },
  {
    name: 'windows-1251 to UTF-8',
    peer: 'iconv',
    atLeast: 2,
    prepare() {
      const path = largeFile('russian', textOf('Cyrillic', 'Latin'), 'windows-1251', 200);
      return conversion(path, 'windows-1251', 'utf-8');
    },
  },
  {
    name: 'Shift_JIS to UTF-8',
    peer: 'iconv',
    atLeast: 2,
    prepare() {
      const path = largeFile('japanese', textOf('Japanese', 'Latin'), 'shift_jis', 200);
      return conversion(path, 'shift_jis', 'utf-8');
    },
  },
  {
    name: 'UTF-8 to GBK',
    peer: 'iconv',
    atLeast: 2,
    prepare() {
      const text = within('gbk', textOf('Chinese', 'Latin'));
      return conversion(largeFile('chinese', text, 'utf-8', 200), 'utf-8', 'gbk');
    },
  },
  {
    name: 'UTF-16 with CRLF to UTF-8 with LF',
    peer: 'iconv',
    atLeast: 1.5,
    prepare: () => fromUtf16(largeFile('crlf', withCrlf(), 'utf-16le', 200), '--newline', 'lf'),
  },
  { name: 'UTF-8, CRLF to LF', peer: 'tr', atLeast: 1, prepare: lineEnds },
  { name: '`utf check` of UTF-8, 400 MB', peer: 'isutf8', atLeast: 1, prepare: checking },
  { name: '`utf count`', peer: 'wc', atLeast: 2, prepare: counting },
  {
    name: '`utf detect` of 3,000 legacy files',
    peer: 'uchardet',
    atLeast: 1,
    prepare: () => detecting(legacyFiles(3000)),
  },
];

if (existsSync(publicData)) {
  const name = '`utf detect` of 3,000 copies of the public legacy files';
  jobs.push({
    name,
    peer: 'uchardet',
    atLeast: 1,
    prepare: () => detecting(publicLegacyFiles(3000)),
  });
}

/** Both write to /dev/null when timed, so that the disk has no say. */
function measure({ name, peer, atLeast, prepare }: Job): { row: Row; memory: number } {
  const { ours, theirs, input, mebibytes = 0 } = prepare();
  const output = '/dev/null';
  const runs = inTurns(
    () => utf(ours, { output }),
    () => runProcess(peer, theirs, { input, output }),
  );
  const [our, their] = runs.map((costs) => median(costs.map((cost) => cost.milliseconds)));
  const memory = Math.max(mebibytes, median(runs[0].map((cost) => cost.mebibytes)));
  const details = [
    `${our.toFixed(0)} ms in ${memory.toFixed(0)} MiB, beside ${their.toFixed(0)} ms`,
  ];
  const job = `${name}, beside ${peer}`;
  return { row: { job, figure: their / our, unit: '×', atLeast, details }, memory };
}

/** The built command beside the C tools, as whole processes. */
export async function run(): Promise<Row[]> {
  const results = jobs
    .filter(({ name, peer }) => isWanted(name) && hasPeer(peer, debianPackages[peer]))
    .map(measure);
  const figure = Math.max(0, ...results.map(({ memory }) => memory));
  const job = 'Peak memory in the hungriest of these jobs';
  return [...results.map(({ row }) => row), { job, figure, unit: 'MiB', atMost: 100 }];
}
