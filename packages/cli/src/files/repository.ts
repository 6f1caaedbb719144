import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';

/** What git knows of a repository, beside its .gitignore files. */
export interface Repository {
  /** The user's global excludes, then `info/exclude`, which outranks them. */
  excludeFiles: string[];
  ignoreCase: boolean;
  /** Whether git tracks a file, or any file in a folder, by its path from the top. */
  tracks(path: string): boolean;
}

/** Asks git about the working tree at `top`. Without git, all is at its default and untracked. */
export function openRepository(top: string): Repository {
  const setting = (type: string, name: string) => git(top, 'config', type, '--get', name)?.trim();
  const configFolder = process.env.XDG_CONFIG_HOME || join(homedir(), '.config');
  const global = setting('--path', 'core.excludesFile') ?? join(configFolder, 'git', 'ignore');
  let tracked: Set<string> | undefined;
  return {
    excludeFiles: [resolve(top, global), join(commonFolderOf(top), 'info', 'exclude')],
    ignoreCase: setting('--bool', 'core.ignoreCase') === 'true',
    tracks(path) {
      tracked ??= withFolders(git(top, 'ls-files', '-z')?.split('\0') ?? []);
      return tracked.has(path);
    },
  };
}

/** The text of a file, or nothing if it cannot be read, which is how git treats these files. */
export function textAt(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

/** In a submodule or a linked worktree, `.git` is a file that points to the folder. */
function commonFolderOf(top: string): string {
  const own = resolve(top, /^gitdir: (.*)/.exec(textAt(join(top, '.git')))?.[1] ?? '.git');
  return resolve(own, textAt(join(own, 'commondir')).trim());
}

function withFolders(files: string[]): Set<string> {
  const paths = new Set<string>();
  for (let path of files) {
    for (; path && !paths.has(path); path = path.slice(0, Math.max(0, path.lastIndexOf('/')))) {
      paths.add(path);
    }
  }
  return paths;
}

/** What git prints, if it is installed and succeeds. It runs no program of the repository's. */
function git(top: string, ...args: string[]): string | undefined {
  // A hook is given these, for a repository that need not be this one.
  const { GIT_DIR, GIT_COMMON_DIR, GIT_WORK_TREE, GIT_INDEX_FILE, ...env } = process.env;
  const { status, stdout } = spawnSync('git', ['-C', top, '-c', 'core.fsmonitor=', ...args], {
    // Windows would look for git.exe in the working folder first.
    cwd: dirname(process.execPath),
    env: { ...env, GIT_CEILING_DIRECTORIES: dirname(top) },
    encoding: 'utf8',
    maxBuffer: Infinity,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  return status === 0 ? stdout : undefined;
}
