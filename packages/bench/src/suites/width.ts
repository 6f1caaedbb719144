import { textWidth } from '@x/width';
import fastStringWidth from 'fast-string-width';
import { flat, type Script, sample, writingSystems } from '../corpus.ts';
import { geometricMean, race } from '../race.ts';
import type { Row } from '../report.ts';

/** The sample as lines of at most 80 units, broken at a space where there is one. */
function lines(script: Script): string[] {
  return sample(script).match(/.{1,80}(?= |$)|.{1,80}/gmu) ?? [];
}

/** The same, with every fifth word in colour. */
function coloured(script: Script): string[] {
  const paint = (word: string, n: number): string => (n % 5 ? word : `\x1b[32m${word}\x1b[39m`);
  return lines(script).map((line) => line.split(' ').map(paint).join(' '));
}

/** The results are not compared: the peer gives spacing marks no column. The tests check ours. */
function compare(job: string, inputs: (script: Script) => string[], atLeast: number): Row[] {
  const ratios = writingSystems.map((script) => {
    const texts = inputs(script).map(flat);
    const times = race({
      ours: () => texts.map((text) => textWidth(text)),
      theirs: () => texts.map((text) => fastStringWidth(text)),
    });
    return times.theirs / times.ours;
  });
  return [
    {
      job: `${job}, over fast-string-width`,
      figure: geometricMean(ratios),
      unit: '×',
      atLeast,
      details: writingSystems.map((script, at) => `${script}: ${ratios[at].toFixed(2)}×`),
    },
    { job: `${job}, on its worst script`, figure: Math.min(...ratios), unit: '×', atLeast: 1 },
  ];
}

/** Measuring lines beside fast-string-width. */
export async function run(): Promise<Row[]> {
  return [...compare('Lines of prose', lines, 3), ...compare('Lines with colours', coloured, 1)];
}
