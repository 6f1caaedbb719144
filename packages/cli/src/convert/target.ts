import { type Newline, resolveWriteOptions } from '@x/writer';
import { checkBomFlag, encodingOf, type ReadSettings } from '../arguments/settings.ts';
import { diagnoseInput } from '../files/diagnose.ts';
import type { Input } from '../files/input.ts';
import { rulesFor } from '../files/rules.ts';
import { UsageError } from '../output/failures.ts';

/** What a file is written as. */
export interface Target {
  /** A plain encoding's canonical name, or `keep`. */
  to: string;
  /** Undefined only under `keep`, for a BOM that stays as it is. */
  bom: boolean | undefined;
  /** Only an `.editorconfig` can ask for `cr`. */
  newline: Newline | 'cr';
}

/** The flags that choose a target. */
export interface TargetFlags {
  to?: string;
  bom?: boolean;
  newline?: Newline;
  editorconfig?: boolean;
  language?: string;
}

/** The one target of all files, or where that depends on `.editorconfig`, what finds each file's. */
export async function targetsOf(
  paths: string[],
  flags: TargetFlags,
  settings: ReadSettings,
): Promise<Target & { targetOf?: (input: Input) => Promise<Target> }> {
  const { bom, newline } = flags;
  const encoding = encodingIn(flags);
  if (encoding === 'keep' && settings.mixed) {
    throw new UsageError('--mixed makes one encoding of several. Name it in place of --to keep.');
  }
  if (!flags.editorconfig) return resolveTarget(encoding ?? 'utf-8', bom, newline);

  const ruleOf = await rulesFor(paths, flags, { encoding, bom, newline });
  async function targetOf(input: Input): Promise<Target> {
    const rule = ruleOf(input);
    const to = rule.encoding ?? 'keep';
    const stays = !encoding && (await isAlreadyIn(to, input, settings));
    return resolveTarget(stays ? 'keep' : to, rule.bom, rule.newline);
  }
  return { ...resolveTarget('keep'), targetOf };
}

function encodingIn({ to, bom, language }: TargetFlags): string | undefined {
  if (to === undefined || to.toLowerCase() === 'keep') return to?.toLowerCase();
  const encoding = encodingOf('--to', to, language);
  checkBomFlag(bom, '--to', encoding);
  return encoding;
}

function resolveTarget(to: string, bom?: boolean, newline: Target['newline'] = 'keep'): Target {
  if (to === 'keep') return { to, bom, newline };
  const resolved = resolveWriteOptions({ encoding: to, bom });
  return { to: resolved.encoding.name, bom: resolved.bom, newline };
}

/**
 * Whether `utf check` would pass the file's encoding. A few accents are too little to detect a code
 * page by, and a file that has the one its rule names must not fail for that. UTF-8 always shows.
 */
async function isAlreadyIn(
  encoding: string,
  input: Input,
  settings: ReadSettings,
): Promise<boolean> {
  if (encoding === 'keep' || encoding === 'utf-8' || !input.file) return false;
  const { findings } = await diagnoseInput(input, { ...settings, expect: { encoding } });
  return findings.every(({ kind }) => kind === 'newline' || kind === 'stray-bom');
}
