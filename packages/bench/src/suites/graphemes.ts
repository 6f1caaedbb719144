import { countGraphemes, splitGraphemes } from '@x/graphemes';
import * as peer from 'unicode-segmenter/grapheme';
import { flat, type Script, sample, writingSystems } from '../corpus.ts';
import { checkEqual, geometricMean, race } from '../race.ts';
import type { Row } from '../report.ts';

type Segment = (text: string) => number | string[];

function whole(script: Script): string[] {
  return [flat(sample(script))];
}

/** The sample cut between clusters into strings of 10 to 40 units. */
function short(script: Script): string[] {
  const pieces = [''];
  for (const cluster of peer.splitGraphemes(sample(script))) {
    if (pieces[pieces.length - 1].length >= 10 + ((pieces.length * 7) % 31)) pieces.push('');
    pieces[pieces.length - 1] += cluster;
  }
  return pieces.filter(({ length }) => length >= 10 && length <= 40).map(flat);
}

function compare(
  job: string,
  ours: Segment,
  theirs: Segment,
  inputs: (script: Script) => string[],
  atLeast: number,
): Row[] {
  const ratios = writingSystems.map((script) => {
    const texts = inputs(script);
    const contenders = {
      ours: () => texts.map((text) => ours(text)),
      theirs: () => texts.map((text) => theirs(text)),
    };
    checkEqual(contenders);
    const times = race(contenders);
    return times.theirs / times.ours;
  });
  const details = writingSystems.map((script, at) => `${script}: ${ratios[at].toFixed(2)}×`);
  return [
    {
      job: `${job}, over unicode-segmenter`,
      figure: geometricMean(ratios),
      unit: '×',
      atLeast,
      details,
    },
    { job: `${job}, on its worst script`, figure: Math.min(...ratios), unit: '×', atLeast: 1 },
  ];
}

/** Counting and splitting beside unicode-segmenter. */
export async function run(): Promise<Row[]> {
  return [
    ...compare('Counting prose', countGraphemes, peer.countGraphemes, whole, 2),
    ...compare('Splitting prose', splitGraphemes, peer.collectGraphemes, whole, 1),
    ...compare('Counting 10 to 40 units', countGraphemes, peer.countGraphemes, short, 1),
    ...compare('Splitting 10 to 40 units', splitGraphemes, peer.collectGraphemes, short, 1),
  ];
}
