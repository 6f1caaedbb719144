import { existsSync, lstatSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import type { Input } from './input.ts';
import { openRepository, type Repository, textAt } from './repository.ts';
import { canonicalPath } from './walk.ts';

/** The patterns of one file. They are about what lies below `base`, a `Folder.path`. */
interface PatternList {
  base: string;
  patterns: Ignore;
}

/** What decides on the entries of a folder. */
interface Folder {
  /** From the top of its repository, or else of its drive: empty there, and otherwise ending in `/`. */
  path: string;
  /** The one that ranks highest first. */
  lists: PatternList[];
  /** If so, no pattern can take an entry back in. */
  ignored: boolean;
  repository: Repository | undefined;
}

/**
 * Tells whether git ignores a path: by gitignore(5), unless it is tracked. A repository inside
 * another has only its own rules. Outside any, the .gitignore of each folder above counts.
 */
export function createIgnorer(): (input: Input, isFolder: boolean) => boolean {
  const folders = new Map<string, Folder>();

  function folderAt(path: string): Folder {
    let folder = folders.get(path);
    if (!folder) {
      const real = canonicalPath(path);
      folder = real === path ? open(path) : folderAt(real);
      folders.set(path, folder);
    }
    return folder;
  }

  function open(path: string): Folder {
    const repository = existsSync(join(path, '.git')) ? openRepository(path) : undefined;
    const isTop = repository !== undefined || dirname(path) === path;
    const folder = isTop
      ? { path: '', lists: [], ignored: false, repository }
      : descend(folderAt(dirname(path)), basename(path));
    const own = join(path, '.gitignore');
    // Git does not follow a link here.
    for (const file of [...(repository?.excludeFiles ?? []), ...(isFile(own) ? [own] : [])]) {
      const patterns = patternsIn(folder).add(byBytes(textAt(file).replace(/^\uFEFF/, '')));
      folder.lists.unshift({ base: folder.path, patterns });
    }
    return folder;
  }

  return ({ path, found }, isFolder) => {
    // A named folder may be `..`, a link, or a repository that the one around it ignores.
    const place = isFolder && !found ? canonicalPath(path) : path;
    if (isFolder && !found && folderAt(place).path === '') return false;
    const folder = folderAt(dirname(place));
    const entry = pathIn(folder, basename(place));
    return matches(folder, isFolder ? `${entry}/` : entry) && !folder.repository?.tracks(entry);
  };
}

function matches({ ignored, lists }: Folder, path: string): boolean {
  if (ignored) return true;
  for (const { base, patterns } of lists) {
    const { ignored, unignored } = patterns.test(byBytes(path.slice(base.length)));
    if (ignored || unignored) return ignored;
  }
  return false;
}

function descend(parent: Folder, name: string): Folder {
  const path = `${pathIn(parent, name)}/`;
  if (matches(parent, path)) return { ...parent, path, lists: [], ignored: true };
  // A list that was overruled on this folder would go on to ignore all that is in it.
  const lists = parent.lists.map(({ base, patterns }) => {
    const below = byBytes(path.slice(base.length));
    if (!patterns.ignores(below)) return { base, patterns };
    const pattern = `!/${below.replace(/[\\*?[]/g, '\\$&')}`;
    return { base, patterns: patternsIn(parent).add([patterns, { pattern }]) };
  });
  return { ...parent, path, lists };
}

function patternsIn({ repository }: Folder): Ignore {
  return ignore({ ignoreCase: repository?.ignoreCase ?? false, allowRelativePaths: true });
}

/** Git on macOS composes the names that the file system has taken apart. */
function pathIn({ path }: Folder, name: string): string {
  return path + (process.platform === 'darwin' ? name.normalize() : name);
}

/** To git, `?` is one byte. This gives each byte beyond ASCII a character with no case or class. */
function byBytes(text: string): string {
  return text.replace(/[\x80-\uffff]+/g, (run) =>
    Array.from(Buffer.from(run), (byte) => String.fromCharCode(0xe000 + byte)).join(''),
  );
}

function isFile(path: string): boolean {
  return existsSync(path) && lstatSync(path).isFile();
}
