import type { ReadingFlags } from '../arguments/flags.ts';
import { splitSuffixes } from '../arguments/iconv-suffixes.ts';
import { readSettingsOf } from '../arguments/settings.ts';
import { planJobs } from '../convert/plan.ts';
import { type TargetFlags, targetsOf } from '../convert/target.ts';
import { convertToFiles, type Replacing } from '../convert/to-files.ts';
import { joinInFile, joinOnStandardOutput } from '../convert/to-stream.ts';
import type { Conversion } from '../convert/transcode.ts';
import { findInputs } from '../files/find-inputs.ts';
import type { Input } from '../files/input.ts';
import { canonicalPath } from '../files/walk.ts';
import { isSystemError, UsageError } from '../output/failures.ts';
import { note } from '../output/messages.ts';
import { interruptibly } from '../startup/interrupt.ts';

/** The flags of a command that writes text. */
export interface ConvertFlags extends ReadingFlags, TargetFlags, Replacing {
  output?: string;
  outDir?: string;
  inPlace?: boolean;
  force?: boolean;
  transliterate?: boolean;
}

/** `utf convert`. `utf repair` is this too, with `changes` to what is done with each input. */
export async function convert(
  paths: string[],
  flags: ConvertFlags,
  changes?: Partial<Conversion>,
): Promise<void> {
  const { outDir, inPlace, backup, dryRun, force } = flags;
  const output = flags.output === '-' ? undefined : flags.output;
  const settings = readSettingsOf(flags);
  const transliterate = splitSuffixes('--to', flags.to ?? '').translit || !!flags.transliterate;
  const targets = await targetsOf(paths, flags, settings);
  const conversion = { ...settings, ...targets, force, transliterate, lasting: true, ...changes };
  const replacing = { backup, dryRun };
  if (output === '' || outDir === '') throw new UsageError('The name of the output is empty.');

  if (output !== undefined) {
    const inputs = await findInputs(paths, flags);
    const joined = await conversionOfJoined(inputs, conversion);
    return interruptibly((signal) => joinInFile(inputs, { ...joined, signal }, output, replacing));
  }
  if (inPlace || dryRun || outDir !== undefined) {
    if (paths.length === 0 || paths.includes('-')) {
      const flag = inPlace ? '--in-place' : outDir ? '--out-dir' : '--dry-run';
      throw new UsageError(`${flag} needs files. To save standard input, use -o.`);
    }
    const jobs = planJobs(await findInputs(paths, flags, outDir && canonicalPath(outDir)), outDir);
    return interruptibly((signal) => convertToFiles(jobs, { ...conversion, signal }, replacing));
  }
  if (backup) throw new UsageError('--backup needs --in-place, --out-dir or -o.');
  const inputs = await findInputs(paths, flags);
  await joinOnStandardOutput(inputs, await conversionOfJoined(inputs, conversion));
  if (paths.length === 2 && isSystemError(inputs[1]?.obstacle) && !inputs[1].found) {
    note(`to write ${paths[1]}, put -o before it`);
  }
}

/** One output has one encoding, so where each file has its own there can be only one file. */
async function conversionOfJoined(inputs: Input[], conversion: Conversion): Promise<Conversion> {
  const { to, targetOf } = conversion;
  const [input, another] = inputs.filter(({ obstacle }) => !obstacle);
  if (another && to === 'keep') {
    const flag = targetOf ? '--editorconfig' : '--to keep';
    throw new UsageError(`${flag} cannot join files in one output. Use --in-place or --out-dir.`);
  }
  return { ...conversion, ...(input && (await targetOf?.(input))) };
}
