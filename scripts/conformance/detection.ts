import { ok } from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { detect } from '@x/detect';
import { getCodec } from '@x/encodings';
import { manifestRows } from '../../packages/testkit/src/manifest.ts';
import type { Case } from './case.ts';

/** The share of the legacy files that must be right, and of the confident answers on them. */
const RIGHT = 0.99;
/** The share of the legacy files that must get a confident answer. */
const CONFIDENT = 0.97;

/** Every Unicode file is detected with confidence, and the legacy files are above their floors. */
export function detectionCases(data: string): Case[] {
  const folder = join(data, 'detection');
  const answers = manifestRows(folder).map(([path, label]) => {
    const bytes = readFileSync(join(folder, path));
    const { encoding, confidence } = detect(bytes);
    const read = (name: string): string => getCodec(name).decode(bytes, { errors: 'replace' });
    const isRight = encoding !== null && read(encoding) === read(label);
    const summary = `${path} is ${encoding} at ${confidence.toFixed(2)}`;
    return { path, label, isRight, isConfident: confidence >= 0.9, summary };
  });
  const legacy = answers.filter(({ label }) => !label.startsWith('utf-'));

  function floor(
    name: string,
    share: number,
    all: typeof answers,
    test: 'isRight' | 'isConfident',
  ): Case {
    const failed = all.filter((answer) => !answer[test]);
    const message = failed.map(({ summary }) => summary).join('; ');
    return { name, run: () => ok(1 - failed.length / all.length >= share, message) };
  }

  return [
    ...answers
      .filter(({ label }) => label.startsWith('utf-'))
      .map(({ path, isRight, isConfident, summary }) => ({
        name: path,
        run: () => ok(isRight && isConfident, summary),
      })),
    floor('legacy files are right', RIGHT, legacy, 'isRight'),
    floor('legacy files get a confident answer', CONFIDENT, legacy, 'isConfident'),
    floor(
      'confident answers are right',
      RIGHT,
      legacy.filter(({ isConfident }) => isConfident),
      'isRight',
    ),
  ];
}
