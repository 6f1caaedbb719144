import { traitsOf } from '@x/encodings';
import { identityAt } from '@x/writer/node';
import { type ReadSettings, readSettingsOf } from '../arguments/settings.ts';
import type { Target } from '../convert/target.ts';
import { runBatch } from '../files/batch.ts';
import { findInputs } from '../files/find-inputs.ts';
import type { Input } from '../files/input.ts';
import { UsageError } from '../output/failures.ts';
import { needsRepair, readText } from '../repair/first-pass.ts';
import { createRepairSink } from '../repair/sink.ts';
import { type ConvertFlags, convert } from './convert.ts';

/** `utf repair` */
export async function repair(paths: string[], given: ConvertFlags): Promise<void> {
  const keeps = given.to?.toLowerCase() === 'keep';
  const flags = { ...given, mixed: true, ...(keeps && { to: 'utf-8' }) };
  const { dryRun = false, output } = flags;
  const settings = readSettingsOf(flags);
  if (dryRun && (output !== undefined || paths.length === 0 || paths.includes('-'))) {
    await runBatch(await findInputs(paths, flags), async (input) => ({
      status: (await needsRepair(input, settings, true)) ? 'would change' : 'unchanged',
    }));
    return;
  }
  const identity = output === undefined ? undefined : identityAt(output);
  const isOwnOutput = identity && paths.length === 1 && identityAt(paths[0]) === identity;
  await convert(paths, isOwnOutput ? { ...flags, output: undefined, inPlace: true } : flags, {
    createSink: createRepairSink,
    isNeeded: (input) => needsRepair(input, settings, dryRun),
    ...(keeps && { targetOf: (input) => ownTarget(input, settings, flags) }),
  });
}

/** The target of `--to keep`. A file in several encodings has UTF-8 for its own. */
async function ownTarget(
  input: Input,
  settings: ReadSettings,
  flags: ConvertFlags,
): Promise<Target> {
  if (!input.file) throw new UsageError('--to keep needs files, which can be read twice.');
  const { encoding, bom } = await readText(input, settings, () => {});
  const hasMark = traitsOf(encoding).form !== undefined && (flags.bom ?? bom);
  return { to: encoding, bom: hasMark, newline: flags.newline ?? 'keep' };
}
