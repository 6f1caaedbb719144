import { UsageError } from '../output/failures.ts';
import type { Rule } from './editorconfig.ts';
import type { Input } from './input.ts';

type Given<Newline> = Omit<Rule, 'newline'> & { newline?: Newline | undefined };

/**
 * Gives each input its rule: what the flags have `given`, and under `--editorconfig` the rest from
 * there. An encoding that is given sets aside the BOM of the `charset` too.
 */
export async function rulesFor<Newline>(
  paths: string[],
  { editorconfig }: { editorconfig?: boolean },
  given: Given<Newline>,
): Promise<(input: Input) => Given<Newline | Rule['newline']>> {
  if (!editorconfig) return () => given;
  if (paths.length === 0 || paths.includes('-')) {
    throw new UsageError('--editorconfig needs files or folders, since its rules go by name.');
  }
  const find = (await import('./editorconfig.ts')).createRuleFinder();
  return ({ path }) => {
    const rule = find(path);
    const { encoding, bom } = given.encoding ? given : rule;
    return { encoding, bom: given.bom ?? bom, newline: given.newline ?? rule.newline };
  };
}
