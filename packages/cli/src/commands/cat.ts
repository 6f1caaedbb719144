import type { Newline } from '@x/writer';
import type { ReadingFlags } from '../arguments/flags.ts';
import { readSettingsOf } from '../arguments/settings.ts';
import { joinOnStandardOutput } from '../convert/to-stream.ts';
import { findInputs } from '../files/find-inputs.ts';

/** `utf cat` */
export async function cat(
  paths: string[],
  flags: ReadingFlags & { newline: Newline },
): Promise<void> {
  const output = { to: 'utf-8', bom: false, newline: flags.newline, lasting: false };
  const conversion = { ...readSettingsOf(flags), ...output };
  await joinOnStandardOutput(await findInputs(paths, flags), conversion);
}
