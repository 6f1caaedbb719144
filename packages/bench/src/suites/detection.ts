import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { detect } from '@x/detect';
import { encodingName, getCodec } from '@x/encodings';
import chardet from 'chardet';
import jschardet from 'jschardet';
import { manifestRows } from '../../../testkit/src/manifest.ts';
import { prose } from '../corpus.ts';
import { publicData as folder } from '../files.ts';
import { runProcess } from '../processes.ts';
import { median, race } from '../race.ts';
import type { Row } from '../report.ts';

/** Bytes whose encoding is known. */
interface Sample {
  path: string;
  label: string;
  bytes: Buffer;
}

const LINES_A_FILE = 20;

const detectors: Record<string, (bytes: Buffer) => string | null> = {
  ours: (bytes) => detect(bytes).encoding,
  jschardet: (bytes) => jschardet.detect(bytes).encoding,
  chardet: (bytes) => chardet.detect(bytes),
};

/** Accuracy, calibration, speed and size of `detect`, beside jschardet and chardet. */
export async function run(): Promise<Row[]> {
  const hasData = existsSync(folder);
  if (!hasData) console.error(`No accuracy figures: set UTF_DATA, since ${folder} is missing`);
  return [...(hasData ? onFiles(loadFiles()) : []), startUp(), growth()];
}

function loadFiles(): Sample[] {
  return manifestRows(folder).map(([path, label]) => ({
    path,
    label,
    bytes: readFileSync(join(folder, path)),
  }));
}

/** A file's first distinct lines of 20 to 80 bytes that go beyond ASCII and hold no markup. */
function linesOf({ path, label, bytes }: Sample): Sample[] {
  const lines = bytes.toString('latin1').split(/[ \t]*[\r\n][\t\n\r ]*/);
  return [...new Set(lines)]
    .filter((line) => /^[^<>]{20,80}$/.test(line) && /[\x80-\xff]/.test(line))
    .slice(0, LINES_A_FILE)
    .map((line) => ({ path, label, bytes: Buffer.from(line, 'latin1') }));
}

/** Right means the same text. The peers get the benefit of the doubt over ISO names and marks. */
function isRight({ bytes, label }: Sample, answer: string | null, lenient = false): boolean {
  const name = answer && encodingName(answer);
  if (!name) return false;
  const read = (encoding: string): string =>
    getCodec(encoding)
      .decode(bytes, { errors: 'replace' })
      .replace(/^\uFEFF/, '');
  const superset =
    lenient && { 'iso-8859-1': '1252', 'iso-8859-9': '1254', 'iso-8859-11': '874' }[name];
  return read(name) === read(label) || (!!superset && read(superset) === read(label));
}

function onFiles(files: Sample[]): Row[] {
  const legacy = files.filter(({ label }) => !label.startsWith('utf-'));
  const unicode = files.filter(({ label }) => label.startsWith('utf-'));
  const lines = legacy.flatMap(linesOf);
  const isConfident = ({ bytes }: Sample): boolean => detect(bytes).confidence >= 0.9;
  return [
    ...accuracy('legacy files', legacy, 99),
    ...accuracy('single legacy lines', lines, 97),
    ...accuracy('Unicode files', unicode, 100),
    {
      job: 'detect: legacy files that reach confidence 0.9',
      figure: (100 * legacy.filter(isConfident).length) / legacy.length,
      unit: '%',
      atLeast: 97,
    },
    accuracy('files at confidence 0.9 or more', files.filter(isConfident), 99, ['ours'])[0],
    accuracy('lines at confidence 0.9 or more', lines.filter(isConfident), 99, ['ours'])[0],
    speed(files),
  ];
}

function speed(files: Sample[]): Row {
  const times = race({
    ours: () => files.map(({ bytes }) => detectors.ours(bytes)),
    jschardet: () => files.map(({ bytes }) => detectors.jschardet(bytes)),
  });
  return {
    job: 'detect a file, against jschardet',
    figure: times.jschardet / times.ours,
    unit: '×',
    atLeast: 15,
    details: Object.entries(times).map(
      ([name, time]) => `${name}: ${(time / files.length).toFixed(3)} ms a file`,
    ),
  };
}

function accuracy(
  what: string,
  samples: Sample[],
  atLeast: number,
  names = Object.keys(detectors),
): Row[] {
  return names.map((name) => {
    const isOurs = name === 'ours';
    const missed = samples.filter(
      (sample) => !isRight(sample, detectors[name](sample.bytes), !isOurs),
    );
    const figure = 100 - (100 * missed.length) / samples.length;
    if (!isOurs) return { job: `${name}: right on ${what}`, figure, unit: '%' };
    const details = [`${missed.length} missed of ${samples.length}`, ...missed.map(describeMiss)];
    return { job: `detect: right on ${what}`, figure, unit: '%', atLeast, details };
  });
}

/** The reason for a miss: the first place where the two readings part. */
function describeMiss({ path, label, bytes }: Sample): string {
  const { encoding, confidence } = detect(bytes);
  const [right, ours] = [label, encoding ?? label].map((name) =>
    getCodec(name).decode(bytes, { errors: 'replace' }),
  );
  const index = right.split('').findIndex((unit, at) => unit !== ours[at]);
  const around = (text: string): string =>
    JSON.stringify(text.slice(Math.max(index - 8, 0), index + 8));
  return `${path}: ${encoding} at ${confidence.toFixed(2)} reads ${around(right)} as ${around(ours)}`;
}

/** Importing and one detection, each in new processes that take turns. */
function startUp(): Row {
  const timeOf = (name: string): number => {
    const script = `
      const bytes = Buffer.from('Grüße aus Köln, schöne Straße', 'latin1');
      await import('data:text/javascript,');
      const start = performance.now();
      const module = await import('${name}');
      (module.detect ?? module.default.detect)(bytes);
      console.log(performance.now() - start);`;
    return Number(runProcess(process.execPath, ['--input-type=module', '-e', script]).stdout);
  };
  const rounds = Array.from({ length: 9 }, () => [timeOf('@x/detect'), timeOf('jschardet')]);
  const [ours, peer] = [0, 1].map((lane) => median(rounds.map((round) => round[lane])));
  return {
    job: 'import and first detection, against jschardet',
    figure: peer / ours,
    unit: '×',
    atLeast: 4,
    details: [`ours: ${ours.toFixed(1)} ms`, `jschardet: ${peer.toFixed(1)} ms`],
  };
}

function growth(): Row {
  const text = getCodec('windows-1251').encode(prose('rus'), { errors: 'replace' });
  const [small, large] = [2 ** 20, 2 ** 26].map((size) => Buffer.alloc(size, text));
  const times = race({ small: () => detect(small), large: () => detect(large) });
  return {
    job: 'detect: time for 64 MiB over time for 1 MiB',
    figure: times.large / times.small,
    unit: '×',
    atMost: 1.5,
  };
}
