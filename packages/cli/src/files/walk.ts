import { type Dirent, readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { Skip } from '../output/failures.ts';
import type { Filter, Input } from './input.ts';

/** What to look for in a folder. */
export interface Walk {
  /** Empty for the current folder. */
  root: string;
  /** A glob's test of a path below the root. A folder that matches is taken whole. */
  matches?: (relative: string) => boolean;
  /** How many levels down a match can lie. */
  depth?: number;
  takesBackups?: boolean;
  /** The canonical path of the folder that receives the output. */
  avoid?: string | undefined;
  /** What it leaves out is not reported, since the user asked for that. */
  filter?: Filter | undefined;
}

const unwalked = new Set(['.git', '.hg', '.svn', 'node_modules']);

/** The files below a folder, sorted by name, with those that are skipped and why. */
export function* walk(plan: Walk, below = '', level = 1): Generator<Input> {
  const { root, matches, depth = Infinity } = plan;
  const pathOf = (relative: string): string =>
    (root === '' || root.endsWith('/') || root.endsWith(sep) ? root : root + sep) +
    relative.replaceAll('/', sep);
  let entries: Dirent[];
  try {
    entries = readdirSync(pathOf(below) || '.', { withFileTypes: true });
  } catch (obstacle) {
    yield { path: pathOf(below) || '.', relative: below, found: true, obstacle };
    return;
  }
  const names = new Set(entries.map(({ name }) => name));
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const relative = below + entry.name;
    const matched = matches?.(relative) ?? true;
    if (!matched && !(entry.isDirectory() && level < depth)) continue;
    // `./-` is a file, where `-` is standard input.
    const input = { path: pathOf(relative).replace(/^-$/, './-'), relative, found: true };
    if (plan.filter?.(input, entry.isDirectory())) continue;
    const reason = reasonToSkip(entry, input.path, names, plan);
    if (reason) yield { ...input, obstacle: new Skip(reason) };
    else if (entry.isFile()) yield input;
    else yield* walk(matched ? { ...plan, matches: undefined } : plan, `${relative}/`, level + 1);
  }
}

/** The file that `--backup` would keep under this name, if it is such a name. */
export function originalOf(backup: string): string | undefined {
  return /^(.+)\.bak(?:\.\d+)?$/s.exec(backup)?.[1];
}

/** One spelling for all paths to a place, which need not exist yet. */
export function canonicalPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    const folder = dirname(path);
    return folder === path ? resolve(path) : join(canonicalPath(folder), basename(path));
  }
}

function reasonToSkip(
  entry: Dirent,
  path: string,
  siblings: Set<string>,
  { takesBackups, avoid }: Walk,
): string | undefined {
  if (entry.isSymbolicLink()) return 'a link';
  if (unwalked.has(entry.name)) return 'never walked';
  if (entry.isDirectory()) {
    return avoid && canonicalPath(path) === avoid ? 'the output folder' : undefined;
  }
  if (!entry.isFile()) return 'not a regular file';
  return !takesBackups && siblings.has(originalOf(entry.name) ?? '') ? 'a backup' : undefined;
}
