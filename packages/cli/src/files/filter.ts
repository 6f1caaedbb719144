import type { FileFlags } from '../arguments/flags.ts';
import type { Filter } from './input.ts';

/** The filter that `--exclude` and `--gitignore` ask for. Each loads its library only if given. */
export async function createFilter({ exclude, gitignore }: FileFlags): Promise<Filter | undefined> {
  if (!exclude && !gitignore) return undefined;
  const excludes = exclude && (await import('./exclude.ts')).createExcluder(exclude);
  const ignores = gitignore ? (await import('./gitignore.ts')).createIgnorer() : undefined;
  return (input, isFolder) => {
    if (excludes?.(input.path, isFolder)) return 'excluded';
    return ignores?.(input, isFolder) ? 'ignored by git' : undefined;
  };
}
