import type { Newline } from '@x/writer';
import { joinOnStandardOutput } from '../convert/to-stream.ts';
import type { ReadingFlags } from '../flags.ts';
import { findInputs } from '../inputs.ts';
import { readSettingsOf } from '../settings.ts';

/** `utf cat` */
export async function cat(
  paths: string[],
  flags: ReadingFlags & { newline: Newline },
): Promise<void> {
  const output = { to: 'utf-8', bom: false, newline: flags.newline, lasting: false };
  const conversion = { ...readSettingsOf(flags), ...output };
  await joinOnStandardOutput(await findInputs(paths), conversion);
}
