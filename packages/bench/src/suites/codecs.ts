import iconv from 'iconv-lite';
import { type Job, jobs } from '../codec-jobs.ts';
import { fit, type Script, sample } from '../corpus.ts';
import { checkEqual, geometricMean, race } from '../race.ts';
import type { Row } from '../report.ts';

const sizes = { '32 KiB': 32 * 1024, '40 bytes': 40, '8 MiB': 8 * 1024 * 1024 };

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
  // The round trip turns what a page lacks, such as a typographic hyphen, into a question mark.
  const text = fit(iconv.decode(encode(sample(script)), encoding), size, encode);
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

/** Each codec beside the fastest of its peers on each script. BENCH_ONLY is a pattern of rows to run. */
export async function run(): Promise<Row[]> {
  const only = new RegExp(process.env.BENCH_ONLY ?? '');
  const column = process.versions.node.startsWith('20.') ? 0 : 1;
  const rows: Row[] = [];
  for (const [label, size] of Object.entries(sizes)) {
    for (const job of jobs.filter(({ name }) => only.test(`${name}, ${label}`))) {
      const results = job.inputs.map(([script, encoding]) => compare(job, script, encoding, size));
      const target = label === '32 KiB' ? job.targets[column] : 0.8;
      rows.push({
        job: `${job.name}, ${label}`,
        figure: geometricMean(results.map(({ ratio }) => ratio)),
        unit: '×',
        atLeast: 'WebAssembly' in globalThis ? target : undefined,
        details: results.map(({ detail }) => detail),
      });
    }
  }
  return rows;
}
