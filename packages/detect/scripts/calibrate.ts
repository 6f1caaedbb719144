/**
 * Measures the calibration of a model that has not seen the text. It trains without the prose and
 * without a fifth of the names, asks about lines and tables made from those, and prints the factor
 * on TEMPERATURE that would have fitted best. Pass --misses to list the confident errors.
 */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { getCodec } from '@x/encodings';
import { build } from 'esbuild';
import type { detectAll } from '../src/detect.ts';
import { families } from '../src/model/priors.ts';
import { sum } from './frequencies.ts';
import { type Source, sourcesOf } from './sources.ts';
import { inLegacySpelling } from './spelling.ts';
import { writeModel } from './write-model.ts';

interface Trial {
  kind: string;
  /** How often its language and encoding are expected. */
  weight: number;
  chances: number[];
  /** The rank of the right answer, or -1. */
  rank: number;
}

const TRIALS = 30;

const isHeldOut = (text: string): boolean =>
  sum(Array.from(text, (c) => c.charCodeAt(0))) % 5 === 0;

function trainingSources(tag: string): Source[] {
  return sourcesOf(tag)
    .filter(({ kind }) => kind !== 'prose')
    .map(({ kind, texts }) => ({
      kind,
      texts: texts.filter((text) => !isHeldOut(text)),
    }));
}

/** The detector, bundled with a model of the training part alone. */
async function heldOutDetector(): Promise<typeof detectAll> {
  const folder = mkdtempSync(join(tmpdir(), 'calibrate-'));
  try {
    writeModel(folder, trainingSources);
    const outfile = join(folder, 'detect.mjs');
    await build({
      entryPoints: [fileURLToPath(new URL('../src/detect.ts', import.meta.url))],
      bundle: true,
      format: 'esm',
      platform: 'node',
      outfile,
      plugins: [
        {
          name: 'held-out model',
          setup: (bundler) =>
            bundler.onResolve({ filter: /(letters|ideographs)\.generated/ }, ({ path }) => ({
              path: join(folder, basename(path)),
            })),
        },
      ],
    });
    return (await import(pathToFileURL(outfile).href)).detectAll;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Texts of each kind in a language. */
function textsOf(tag: string): Record<string, string[]> {
  const sources = sourcesOf(tag.replace('-visual', ''));
  const pick = (kind: Source['kind']): string[] =>
    sources.find((source) => source.kind === kind)?.texts ?? [];
  const spread = (texts: string[]): string[] => {
    const telling = texts.filter((text) => /[^\0-\x7f]/.test(text));
    return telling
      .filter((_, index) => index % Math.ceil(telling.length / TRIALS) === 0)
      .map((text) => inLegacySpelling(tag, text));
  };
  const names = spread(
    (pick('names').length > 0 ? pick('names') : pick('places')).filter(isHeldOut),
  );
  const table = (cells: string[]): string =>
    `id,name,status\n${cells.map((cell, index) => `${index + 1},${cell},open\n`).join('')}`;
  const threes = names.map((_, index) =>
    [0, 7, 13].map((step) => names[(index + step) % names.length]),
  );
  return {
    line: spread(pick('prose').flatMap((text) => text.match(/\S.{18,44}(?=\s)|\S{14}/g) ?? [])),
    'one name': names.map((name) => table(['Mary Smith', name])),
    'three names': threes.map(table),
    'three in capitals': threes.map((cells) => table(cells).toUpperCase()),
  };
}

function runTrials(detect: typeof detectAll): Trial[] {
  const trials: Trial[] = [];
  for (const { languages, encodings } of families) {
    for (const [tag, usage] of Object.entries(languages)) {
      for (const [kind, texts] of Object.entries(textsOf(tag))) {
        for (const [encoding, share] of Object.entries(encodings)) {
          const read = (bytes: Uint8Array, name: string | null): string | null =>
            name && getCodec(name).decode(bytes, { errors: 'replace' });
          for (const text of texts) {
            const bytes = getCodec(encoding).encode(text, { errors: 'replace' });
            if (read(bytes, encoding) !== text) continue;
            const answers = detect(bytes);
            const rank = answers.findIndex((answer) => read(bytes, answer.encoding) === text);
            const chances = answers.map(({ confidence }) => confidence);
            trials.push({ kind, weight: (usage * share) / texts.length, chances, rank });
            if (rank !== 0 && chances[0] >= 0.9 && process.argv.includes('--misses')) {
              console.log(
                tag,
                encoding,
                answers[0].encoding,
                chances[0].toFixed(2),
                JSON.stringify([text, read(bytes, answers[0].encoding)]),
              );
            }
          }
        }
      }
    }
  }
  return trials;
}

function mean(trials: Trial[], value: (trial: Trial) => number): number {
  return (
    sum(trials.map((trial) => trial.weight * value(trial))) /
    sum(trials.map(({ weight }) => weight))
  );
}

function logLoss({ chances, rank }: Trial, factor: number): number {
  const tempered = chances.map((chance) => chance ** (1 / factor));
  return -Math.log(Math.max((tempered[rank] ?? 0) / sum(tempered), 1e-6));
}

const trials = runTrials(await heldOutDetector());
const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;
for (const [weighting, all] of Object.entries({
  'By the priors': trials,
  'With every language and encoding alike': trials.map((trial) => ({ ...trial, weight: 1 })),
})) {
  console.log(`${weighting}:`);
  for (const kind of new Set(all.map((trial) => trial.kind))) {
    const own = all.filter((trial) => trial.kind === kind);
    const sure = own.filter(({ chances }) => chances[0] >= 0.9);
    const right = (some: Trial[]): string => percent(mean(some, ({ rank }) => +(rank === 0)));
    const reach = percent(mean(own, ({ chances }) => +(chances[0] >= 0.9)));
    console.log(
      `  ${kind}: ${right(own)} right; ${reach} reach 0.9, of which ${right(sure)} right`,
    );
  }
  const losses = [0.7, 0.8, 0.9, 1, 1.1, 1.25, 1.5].map(
    (factor) => `${factor}: ${mean(all, (trial) => logLoss(trial, factor)).toFixed(4)}`,
  );
  console.log(`  log loss by factor on the temperature: ${losses.join(', ')}`);
}
