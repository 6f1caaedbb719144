import { type BigIntStats, lstatSync } from 'node:fs';
import { basename, parse, sep } from 'node:path';
import { identityOf, statsOf } from '@x/writer/node';
import type { FileFlags } from '../arguments/flags.ts';
import { Skip } from '../output/failures.ts';
import { expectFile } from '../startup/heap.ts';
import { createFilter } from './filter.ts';
import type { Input } from './input.ts';
import { pathBelow, type Walk, walk } from './walk.ts';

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

function examine(input: Input): Input {
  expectFile();
  try {
    return { ...input, file: fileOf(statsOf(input.path === '-' ? 0 : input.path)) };
  } catch (obstacle) {
    return { ...input, obstacle };
  }
}

/** A name is a glob only if nothing stands under it, not even a broken link. */
async function walkFor({ path, obstacle }: Input): Promise<Walk | undefined> {
  if (path === '-') return undefined;
  if (!obstacle)
    return statsOf(path)?.isDirectory() ? { root: path === '.' ? '' : path } : undefined;
  // The root of a path is no pattern, though on Windows it may be `\\?\C:\`.
  const top = parse(path).root;
  const below = path.slice(top.length);
  if (!/[*?[{(]/.test(below) || exists(path)) return undefined;
  const picomatch = (await import('picomatch')).default;
  const pattern = below.replaceAll(sep, '/');
  const { base, glob, isGlob } = picomatch.scan(pattern, { nonegate: true });
  if (!isGlob) return undefined;
  // A folder such as `Files (x86)` or `[2024]` before the wildcards is literal too.
  const parts = glob.split('/');
  let root = top + base.replaceAll('/', sep);
  while (parts.length > 1 && exists(pathBelow(root, parts[0]))) {
    root = pathBelow(root, parts.shift() as string);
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

function fileOf(stats: BigIntStats | undefined): Input['file'] {
  if (!stats?.isFile()) return undefined;
  return { size: Number(stats.size), identity: identityOf(stats) };
}
