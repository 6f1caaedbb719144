import { windows1252 } from '@x/codepages';
import { countGraphemes } from '@x/graphemes';
import { repairText } from '@x/repair';
import { flat, prose, sample, writingSystems } from '../corpus.ts';
import { geometricMean, race } from '../race.ts';
import type { Row } from '../report.ts';

/** Western prose is the hardest to pass: its clusters are the quickest to count, and it looks most like mojibake. */
const western = { French: 'fra', German: 'deu_1996', Spanish: 'spa', Portuguese: 'por_BR' };

function timesCounting(text: string): number {
  const times = race({ ours: () => repairText(text), counting: () => countGraphemes(text) });
  return times.ours / times.counting;
}

/** The time that right prose and mojibake take, beside that of counting their clusters. */
export async function run(): Promise<Row[]> {
  const texts = [
    ...writingSystems.map((script) => [script, flat(sample(script))]),
    ...Object.entries(western).map(([language, code]) => [language, flat(prose(code))]),
  ];
  const ratios = texts.map(([name, text]) => {
    if (repairText(text).text !== text) throw new Error(`Right ${name} text was changed`);
    return timesCounting(text);
  });
  const garbled = ['fra', 'rus', 'jpn'].map((code) => windows1252.decode(Buffer.from(prose(code))));
  const milliseconds = race({ all: () => garbled.map((text) => repairText(text)) }).all;
  return [
    {
      job: 'Right prose: time over that of `countGraphemes`',
      figure: geometricMean(ratios),
      unit: '×',
      atMost: 5,
      details: texts.map(([name], at) => `${name}: ${ratios[at].toFixed(2)}×`),
    },
    { job: 'The same, on its worst language', figure: Math.max(...ratios), unit: '×' },
    {
      job: '100,000 characters that are all mojibake',
      figure: (100_000 * milliseconds) / garbled.join('').length,
      unit: 'ms',
    },
  ];
}
