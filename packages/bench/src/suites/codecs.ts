import iconv from 'iconv-lite';
import { type Job, jobs } from '../codec-jobs.ts';
import { fit, type Script, sample } from '../corpus.ts';
import { within } from '../files.ts';
import { checkEqual, geometricMean, race } from '../race.ts';
import { isWanted, type Row } from '../report.ts';

const sizes = { '32 KiB': 32 * 1024, '40 bytes': 40, '8 MiB': 8 * 1024 * 1024 };

/** The largest size would take most of the time, so it has a script for each length in UTF-8. */
const fewScripts: Script[] = ['Latin', 'Cyrillic', 'Chinese', 'emoji'];

const copyTimes = new Map<number, number>();

/** Raced alone, as its garbage would slow the others, and once for all inputs of about one size. */
function timeOfCopy(bytes: Uint8Array): number {
  const magnitude = Math.round(Math.log2(bytes.length));
  const perByte =
    copyTimes.get(magnitude) ?? race({ copy: () => new Uint8Array(bytes) }).copy / bytes.length;
  copyTimes.set(magnitude, perByte);
  return perByte * bytes.length;
}

function compare(
  job: Job,
  script: Script,
  encoding: string,
  size: number,
): { ratio: number; detail: string } {
  const encode = (text: string): Buffer => iconv.encode(text, encoding);
  const text = fit(within(encoding, sample(script)), size, encode);
  const bytes = encode(text);
  const contenders = job.contenders(encoding, text, bytes);
  checkEqual(contenders);
  const { ours, ...peers } = race(contenders);
  const copy = timeOfCopy(bytes);
  const [peer, best] = Object.entries(peers).sort(([, a], [, b]) => a - b)[0];
  const speed = (milliseconds: number): string =>
    (bytes.length / milliseconds / 1e6).toFixed(2).padStart(6);
  const figures = `${speed(ours)} GB/s, plain copy${speed(copy)}, ${peer}${speed(best)}`;
  return {
    ratio: best / ours,
    detail: `${`${script}, ${encoding}`.padEnd(30)}${(best / ours).toFixed(2).padStart(6)}×${figures}`,
  };
}

function rowOf(job: Job, label: keyof typeof sizes, atLeast: number): Row {
  const inputs = job.inputs.filter(([script]) => label !== '8 MiB' || fewScripts.includes(script));
  const results = inputs.map(([script, encoding]) => compare(job, script, encoding, sizes[label]));
  return {
    job: `${job.name}, ${label}`,
    figure: geometricMean(results.map(({ ratio }) => ratio)),
    unit: '×',
    atLeast,
    details: results.map(({ detail }) => detail),
  };
}

/** Each codec beside the fastest of its peers on each script. */
export async function run(): Promise<Row[]> {
  const plain = !('WebAssembly' in globalThis);
  const column = process.versions.node.startsWith('20.') ? 0 : 1;
  const labels = plain ? (['32 KiB'] as const) : (Object.keys(sizes) as (keyof typeof sizes)[]);
  return labels.flatMap((label) =>
    jobs
      .filter(({ name }) => isWanted(`${name}, ${label}`))
      .map((job) => rowOf(job, label, label === '32 KiB' && !plain ? job.targets[column] : 0.8)),
  );
}
