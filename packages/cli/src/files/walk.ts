import { type Dirent, lstatSync, readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, join, parse, resolve, sep } from 'node:path';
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

type Kind = Pick<Dirent, 'isFile' | 'isDirectory' | 'isSymbolicLink'>;

const unwalked = new Set(['.git', '.hg', '.svn', 'node_modules']);

/** The files below a folder, sorted by name, with those that are skipped and why. */
export function* walk(plan: Walk, below = '', level = 1): Generator<Input> {
  const { root, matches, depth = Infinity } = plan;
  const pathOf = (relative: string): string => pathBelow(root, relative);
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
    // Windows lists every reparse point as a link, OneDrive's files and folders among them.
    const kind = entry.isSymbolicLink() ? confirm(entry, pathOf(relative)) : entry;
    if (!matched && !(kind.isDirectory() && level < depth)) continue;
    // `./-` is a file, where `-` is standard input.
    const input = { path: pathOf(relative).replace(/^-$/, './-'), relative, found: true };
    if (plan.filter?.(input, kind.isDirectory())) continue;
    const reason = reasonToSkip(kind, input.path, names, plan);
    if (reason) yield { ...input, obstacle: new Skip(reason) };
    else if (kind.isFile()) yield input;
    else yield* walk(matched ? { ...plan, matches: undefined } : plan, `${relative}/`, level + 1);
  }
}

/** Not `join`, which would cancel `link/..`. `Z:` is the working folder of that drive. */
export function pathBelow(root: string, relative: string): string {
  const isOpen =
    root.endsWith('/') ||
    root.endsWith(sep) ||
    (/^(?:[a-z]:)?$/i.test(root) && parse(root).root === root);
  return (isOpen ? root : root + sep) + relative.replaceAll('/', sep);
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

function confirm(link: Kind, path: string): Kind {
  try {
    return lstatSync(path);
  } catch {
    return link;
  }
}

function reasonToSkip(
  kind: Kind,
  path: string,
  siblings: Set<string>,
  { takesBackups, avoid }: Walk,
): string | undefined {
  const name = basename(path);
  if (kind.isSymbolicLink()) return 'a link';
  if (unwalked.has(name)) return 'never walked';
  if (kind.isDirectory()) {
    return avoid && canonicalPath(path) === avoid ? 'the output folder' : undefined;
  }
  if (!kind.isFile()) return 'not a regular file';
  return !takesBackups && siblings.has(originalOf(name) ?? '') ? 'a backup' : undefined;
}
