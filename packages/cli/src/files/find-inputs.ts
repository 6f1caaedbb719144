import { type BigIntStats, fstatSync, lstatSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import type { FileFlags } from '../arguments/flags.ts';
import { Skip } from '../output/failures.ts';
import { expectWork } from '../startup/heap.ts';
import { createFilter } from './filter.ts';
import type { Input } from './input.ts';
import { type Walk, walk } from './walk.ts';

/** The files that arguments stand for, in order. The folder `avoid` is not walked into. */
export async function findInputs(
  paths: string[],
  flags: FileFlags = {},
  avoid?: string,
): Promise<Input[]> {
  const filter = await createFilter(flags);
  const inputs: Input[] = [];
  for (const path of paths.length > 0 ? paths : ['-']) {
    const named = examine({
      path,
      relative: basename(path),
      found: false,
      skipsBinary: flags.skipBinary,
    });
    const plan = named.file ? undefined : await walkFor(named);
    const reason = path === '-' || plan?.matches ? undefined : filter?.(named, plan !== undefined);
    if (!plan || reason) {
      inputs.push(reason ? { ...named, obstacle: new Skip(reason) } : named);
      continue;
    }
    const search = { ...plan, avoid };
    const before = inputs.length;
    for (const entry of walk({ ...search, filter })) {
      inputs.push(entry.obstacle ? entry : examine(entry));
    }
    // A glob whose matches are all left out has no mistake in it.
    if (plan.matches && inputs.length === before && (!filter || walk(search).next().done)) {
      inputs.push({ ...named, obstacle: new Error('No file has this name or matches it.') });
    }
  }
  return inputs;
}

/** The identity of the regular file at a path or a descriptor, if there is one. */
export function identityAt(place: string | number): string | undefined {
  try {
    return fileOf(statsAt(place))?.identity;
  } catch {
    return undefined;
  }
}

function examine(input: Input): Input {
  expectWork({ files: 1 });
  try {
    return { ...input, file: fileOf(statsAt(input.path === '-' ? 0 : input.path)) };
  } catch (obstacle) {
    return { ...input, obstacle };
  }
}

/** A name is a glob only if nothing stands under it, not even a broken link. */
async function walkFor({ path, obstacle }: Input): Promise<Walk | undefined> {
  if (path === '-') return undefined;
  if (!obstacle)
    return statSync(path).isDirectory() ? { root: path === '.' ? '' : path } : undefined;
  if (!/[*?[{(]/.test(path) || exists(path)) return undefined;
  const picomatch = (await import('picomatch')).default;
  const pattern = process.platform === 'win32' ? path.replaceAll('\\', '/') : path;
  const { base, glob, isGlob } = picomatch.scan(pattern, { nonegate: true });
  if (!isGlob) return undefined;
  // A folder such as `Files (x86)` or `[2024]` before the wildcards is literal too.
  const parts = glob.split('/');
  let root = base;
  while (parts.length > 1 && exists(root ? `${root}/${parts[0]}` : parts[0])) {
    root = root ? `${root}/${parts.shift()}` : (parts.shift() as string);
  }
  if (root && !exists(root)) return undefined;
  const rest = parts.join('/');
  return {
    root,
    matches: picomatch(rest, { nonegate: true, posix: true, nocase: process.platform === 'win32' }),
    depth: rest.includes('**') ? Infinity : parts.length,
    takesBackups: rest.includes('.bak'),
  };
}

function exists(path: string): boolean {
  try {
    lstatSync(path);
    return true;
  } catch {
    return false;
  }
}

/** As big integers, because the file numbers of Windows do not fit a double. */
function statsAt(place: string | number): BigIntStats {
  const options = { bigint: true } as const;
  return typeof place === 'number' ? fstatSync(place, options) : statSync(place, options);
}

function fileOf(stats: BigIntStats): Input['file'] {
  if (!stats.isFile()) return undefined;
  return { size: Number(stats.size), identity: `${stats.dev}:${stats.ino}` };
}
