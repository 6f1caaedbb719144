import { isAbsolute, relative, sep } from 'node:path';
import picomatch from 'picomatch';

type Test = (path: string, isFolder: boolean) => boolean;

const options = { dot: true, nonegate: true, posix: true, nocase: process.platform === 'win32' };

/** Tells whether a path, or a folder on the way to it from the working folder, matches a glob. */
export function createExcluder(globs: string[]): Test {
  const tests = globs.map(compile);
  const matches: Test = (path, isFolder) => tests.some((test) => test(path, isFolder));
  const folders = new Map<string, boolean>();

  function excludes(path: string, isFolder: boolean): boolean {
    if (path === '' || nameIn(path) === '..') return false;
    const parent = path.slice(0, Math.max(0, path.lastIndexOf('/')));
    if (!folders.has(parent)) folders.set(parent, excludes(parent, true));
    return folders.get(parent) || matches(path, isFolder);
  }

  return (path, isFolder) => excludes(fromWorkingFolder(path), isFolder);
}

function compile(given: string): Test {
  const glob = given.replaceAll(sep, '/');
  if (!glob.includes('/')) {
    const matches = matcherOf([glob]);
    return (path) => matches(nameIn(path));
  }
  // `/dist` is a whole path to a shell, and the one at the top to those who know .gitignore.
  const meanings = isAbsolute(glob) ? [glob, `.${glob}`] : [glob];
  const matches = matcherOf(meanings.map((meaning) => fromWorkingFolder(meaning) || '**'));
  const anywhere = glob.startsWith('**/');
  return (path, isFolder) =>
    (isFolder || !glob.endsWith('/')) &&
    matches(anywhere ? path.replace(/^(?:\.\.\/)+/, '') : path);
}

/** Parentheses, as in `Files (x86)`, stand for themselves, unless the glob has the likes of `!(a|b)`. */
function matcherOf(globs: string[]): (path: string) => boolean {
  const escaped = globs.map((glob) =>
    /[!@+*?]\(/.test(glob) ? glob : glob.replace(/(?<!\\)[()|]/g, '[$&]'),
  );
  return picomatch(escaped, options);
}

function fromWorkingFolder(path: string): string {
  return relative('.', path).replaceAll(sep, '/');
}

function nameIn(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}
