import { type Newline, resolveWriteOptions } from '@x/writer';
import type { ReadingFlags } from '../arguments/flags.ts';
import { checkBomFlag, encodingOf, readSettingsOf } from '../arguments/settings.ts';
import { planJobs } from '../convert/plan.ts';
import { convertToFiles, type Replacing } from '../convert/to-files.ts';
import { joinInFile, joinOnStandardOutput } from '../convert/to-stream.ts';
import type { Conversion } from '../convert/transcode.ts';
import { findInputs } from '../files/find-inputs.ts';
import { canonicalPath } from '../files/walk.ts';
import { UsageError } from '../output/failures.ts';
import { interruptibly } from '../startup/interrupt.ts';

interface ConvertFlags extends ReadingFlags, Replacing {
  to: string;
  bom?: boolean;
  newline: Newline;
  output?: string;
  outDir?: string;
  inPlace?: boolean;
}

/** `utf convert` */
export async function convert(paths: string[], flags: ConvertFlags): Promise<void> {
  const { outDir, inPlace, backup, dryRun } = flags;
  const output = flags.output === '-' ? undefined : flags.output;
  const conversion = conversionOf(flags);
  const replacing = { backup, dryRun };
  if (output === '' || outDir === '') throw new UsageError('The name of the output is empty.');

  if (output !== undefined) {
    const inputs = await findInputs(paths, flags);
    return interruptibly((signal) =>
      joinInFile(inputs, { ...conversion, signal }, output, replacing),
    );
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
  await joinOnStandardOutput(await findInputs(paths, flags), conversion);
}

function conversionOf(flags: ConvertFlags): Conversion {
  const settings = readSettingsOf(flags);
  const to = encodingOf('--to', flags.to, flags.language);
  checkBomFlag(flags.bom, '--to', to);
  const { encoding, bom } = resolveWriteOptions({ encoding: to, bom: flags.bom });
  return { ...settings, to: encoding.name, bom, newline: flags.newline, lasting: true };
}
