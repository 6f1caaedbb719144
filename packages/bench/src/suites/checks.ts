import { decode, type ReadOptions } from '@x/reader';
import { encode } from '@x/writer';
import { fit, type Script, sample } from '../corpus.ts';
import { checkEqual, geometricMean, race } from '../race.ts';
import type { Row } from '../report.ts';

const files: [script: Script, encoding: string, bom: boolean][] = [
  ['Latin', 'utf-8', true],
  ['Cyrillic', 'utf-8', false],
  ['CSV', 'utf-16le', true],
  ['Chinese', 'utf-16le', true],
  ['accented Latin', 'windows-1250', false],
  ['Cyrillic', 'windows-1251', false],
  ['Chinese', 'gbk', false],
  ['Japanese', 'shift_jis', false],
];

function compare(job: string, size: number, options: ReadOptions): Row {
  const ratios = files.map(([script, encoding, bom]) => {
    const write = (text: string): Uint8Array => encode(text, { encoding, bom, errors: 'replace' });
    const bytes = write(fit(sample(script), size, write));
    const reads = {
      ours: () => decode(bytes, options).text,
      unchecked: () => decode(bytes, { minConfidence: 0 }).text,
    };
    checkEqual(reads);
    const times = race(reads);
    return times.ours / times.unchecked;
  });
  return {
    job,
    figure: geometricMean(ratios),
    unit: '×',
    details: files.map(
      ([script, encoding], at) => `${script}, ${encoding}: ${ratios[at].toFixed(2)}×`,
    ),
  };
}

/** What it costs a clean file that every line is checked, or read in its own encoding. */
export async function run(): Promise<Row[]> {
  return [
    compare('Time of a default read of 4 MB', 4e6, {}),
    compare('Time of a default read of 8 KB', 8e3, {}),
    compare('Time of a read of 4 MB with `mixed`', 4e6, { mixed: true }),
  ];
}
