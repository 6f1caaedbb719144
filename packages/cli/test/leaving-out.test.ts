import { execFileSync } from 'node:child_process';
import { appendFileSync, symlinkSync, writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { folder, has, lines, plainEnv, png, posix, records } from './run.ts';

const withText = (...names) => Object.fromEntries(names.map((name) => [name, 'text\n']));

/** The paths that a command has read, with `/` on every system. */
async function pathsOf(place, args, options) {
  const result = await place.utf(['detect', '--json', ...args], options);
  expect(result.status).toBe(0);
  return records(result)
    .map(({ path }) => path.replaceAll('\\', '/'))
    .sort();
}

test('a walk skips the folders of Subversion and Mercurial', async () => {
  const { utf } = folder(withText('a', '.svn/entries', '.hg/hgrc'));
  expect(lines((await utf('check .')).stderr)).toEqual([
    'utf: skipped .hg (never walked)',
    'utf: skipped .svn (never walked)',
    'utf: 3 files: 1 passed, 2 skipped',
  ]);
});

describe('--exclude', () => {
  const all = ['.a.log', 'a.log', 'a.txt', 'dist/b.js', 'src/.c/d.log', 'src/dist/e.js', 'src/f'];

  test.each([
    ['*.log', '.a.log a.log src/.c/d.log'],
    ['*.{log,js}', '.a.log a.log dist/b.js src/.c/d.log src/dist/e.js'],
    ['dist', 'dist/b.js src/dist/e.js'],
    ['dist/', 'dist/b.js'],
    ['./dist', 'dist/b.js'],
    ['/dist', 'dist/b.js'],
    ['dist/**', 'dist/b.js'],
    ['**/dist', 'dist/b.js src/dist/e.js'],
    ['src/**/*.log', 'src/.c/d.log'],
    ['src/*/', 'src/.c/d.log src/dist/e.js'],
    ['!a.txt', ''],
  ])('%s leaves out %j', async (glob, left) => {
    const kept = all.filter((name) => !left.split(' ').includes(name));
    const place = folder(withText(...all));
    for (const paths of [['.'], all]) {
      expect(await pathsOf(place, ['--exclude', glob, ...paths])).toEqual(kept);
    }
  });

  test('a path counts from the working folder, however the files are named', async () => {
    const place = folder(withText(...all));
    const flags = ['--exclude', 'src/dist', '--exclude', place.path('src/.c')];
    expect(await pathsOf(place, [...flags, 'src'])).toEqual(['src/f']);
    expect(await pathsOf(place, [...flags, place.path('src')])).toHaveLength(1);
    const above = ['--exclude', '**/*.js', '--exclude', '../src/.c', '../src'];
    expect(await pathsOf(place, above, { from: 'dist' })).toEqual(['../src/f']);
  });

  test('parentheses and brackets in a name need no escape', async () => {
    const place = folder(withText('a (1).txt', 'a 1.txt', '(old)/b', 'old/b', '[id]/c', 'd.e'));
    const flags = ['* (1).*', '(old)/*', '[id]/*', '@(d|f).e'].flatMap((glob) => [
      '--exclude',
      glob,
    ]);
    expect(await pathsOf(place, [...flags, '.'])).toEqual(['a 1.txt', 'old/b']);
  });

  test('only what was named is reported, and a glob left empty is no failure', async () => {
    const { utf } = folder(withText(...all));
    expect(await utf('check --exclude *.js --exclude a.txt dist a.txt src/dist/*')).toMatchObject({
      stderr: 'utf: skipped a.txt (excluded)\n',
      status: 0,
    });
    expect((await utf('check --exclude *.js *.nothing')).status).toBe(1);
  });

  test('convert does not touch what is left out', async () => {
    const { utf, text } = folder({ a: 'a\r\n', b: 'b\r\n' });
    expect((await utf('convert --in-place --newline lf --exclude b a b')).status).toBe(0);
    expect([text('a'), text('b')]).toEqual(['a\n', 'b\r\n']);
  });
});

test.each(['cat', 'cat -f latin1', 'check', 'count', 'detect', 'convert --in-place -f latin1'])(
  '%s --skip-binary skips a binary file that is named',
  async (command) => {
    const { utf, read } = folder({ png, a: 'a\n' });
    expect(await utf(`${command} --skip-binary png a`)).toMatchObject({
      stderr: expect.stringContaining('skipped png (binary)'),
      status: 0,
    });
    expect(read('png')).toEqual(png);
  },
);

test('--gitignore needs neither git nor a repository', async () => {
  const place = folder({
    ...withText('a/b/c.log', 'a/b/keep.log', 'a/b/C.LOG', 'a/b/out/d', 'a/b/e'),
    '.gitignore': '\uFEFF*.log\r\n/a/b/out/\r\n',
    'a/.gitignore': '!keep.log',
  });
  const options = { from: 'a/b', env: { PATH: '' } };
  expect(await pathsOf(place, ['--gitignore', '.'], options)).toEqual(['C.LOG', 'e', 'keep.log']);
  expect(lines((await place.utf('cat --gitignore c.log out', options)).stderr)).toEqual([
    'utf: skipped c.log (ignored by git)',
    'utf: skipped out (ignored by git)',
    'utf: 2 files: 2 skipped',
  ]);
});

describe.runIf(posix && has('git'))('--gitignore agrees with git ls-files', () => {
  /** A folder with a home and the repository `r`. */
  function repository(files) {
    const place = folder(files);
    const env = { ...plainEnv, HOME: place.path('home'), GIT_CONFIG_NOSYSTEM: '1' };
    const git = (from, args) =>
      execFileSync('git', args.split(' '), { cwd: place.path(from), env, stdio: 'pipe' });
    git('.', 'init r');
    async function compare(from = 'r') {
      const listed = String(git(from, 'ls-files -z --cached --others --exclude-standard'));
      const paths = await pathsOf(place, ['--gitignore', '.'], { from, env });
      expect(paths).toEqual(listed.split('\0').slice(0, -1).sort());
      return paths;
    }
    return { ...place, env, git, compare };
  }

  test('on global excludes, info/exclude, and their ranks', async () => {
    const { compare, path } = repository({
      ...withText('r/a.x', 'r/b.x', 'r/c.y', 'r/d.y', 'r/e.z', 'r/s/f.x', 'r/s/g.y', 'r/s/h'),
      'home/.config/git/ignore': '*.x\n',
      'home/mine': '*.z\n',
      'r/.gitignore': '!d.y\n',
      '.gitignore': '*\n',
    });
    appendFileSync(path('r/.git/info/exclude'), '!b.x\n*.y\n');
    expect(await compare()).toEqual(['.gitignore', 'b.x', 'd.y', 'e.z', 's/h']);
    expect(await compare('r/s')).toEqual(['h']);
    writeFileSync(path('home/.gitconfig'), '[core]\nexcludesFile = ~/mine\n');
    expect(await compare()).toEqual(['.gitignore', 'a.x', 'b.x', 'd.y', 's/f.x', 's/h']);
  });

  test('on tracked files that a pattern matches, and in a linked worktree', async () => {
    const { compare, git, path } = repository({
      ...withText('r/a.log', 'r/b.log', 'r/out/x/c', 'r/out/x/d', 'r/out/e'),
      'r/.gitignore': '*.log\nout\n',
    });
    git('r', 'add -f a.log out/x/c');
    expect(await compare()).toEqual(['.gitignore', 'a.log', 'out/x/c']);
    expect(await compare('r/out')).toEqual(['x/c']);
    git('r', '-c user.name=test -c user.email=test@example.com commit -m test');
    git('r', 'worktree add ../linked');
    appendFileSync(path('r/.git/info/exclude'), 'mine\n');
    writeFileSync(path('linked/mine'), 'text');
    expect(await compare('linked')).toEqual(['a.log', 'out/x/c']);
  });

  test('on letter case, and on a folder that a deeper file takes back in', async () => {
    const { compare, git } = repository({
      ...withText('r/A.LOG', 'r/s/[b]/c', 'r/s/[b]/d.log', 'r/[b]/e'),
      'r/.gitignore': '*.log\n?b?/\n',
      'r/s/.gitignore': '!\\[b]\n',
    });
    git('r', 'config core.ignoreCase false');
    expect(await compare()).toEqual(['.gitignore', 'A.LOG', 's/.gitignore', 's/[b]/c']);
    git('r', 'config core.ignoreCase true');
    expect(await compare()).not.toContain('A.LOG');
  });

  test('a repository inside another has its own rules, also through a link', async () => {
    const place = repository({
      ...withText('r/in/a.log', 'r/in/b.x', 'r/hidden/c'),
      'r/.gitignore': '*.log\nhidden\n',
      'r/in/.gitignore': '*.x\n',
    });
    place.git('r', 'init in');
    place.git('r', 'init hidden');
    symlinkSync('r/in', place.path('link'));
    expect(await pathsOf(place, ['--gitignore', 'r', 'r/hidden', 'link'], place)).toEqual([
      'link/.gitignore',
      'link/a.log',
      'r/.gitignore',
      'r/hidden/c',
      'r/in/.gitignore',
      'r/in/a.log',
    ]);
  });

  test('on random patterns in nested files', async () => {
    const names = ['a', 'b.x', 'c d', '#e', '[f]', 'ø'];
    const part = fc.constantFrom(
      ...['a', 'b.x', 'c d', 'c\\ d', '\\#e', '#e', '\\[f]', '*', '**', '*.x', '?', '[a-c]*'],
      ...['[!a]*', 'a*', '*[[:punct:]]?', 'A', 'ø', '??'],
    );
    const pattern = fc
      .tuple(
        fc.constantFrom('', '', '!'),
        fc.constantFrom('', '', '/'),
        fc.array(part, { minLength: 1, maxLength: 3 }).map((parts) => parts.join('/')),
        fc.constantFrom('', '', '/', ' ', '\r'),
      )
      .map((pieces) => pieces.join(''));
    const folders = ['', 'a/', 'a/a/', 'a/a/c d/', '[f]/', '[f]/b.x/'];
    const lists = fc.array(fc.array(pattern, { maxLength: 4 }), { minLength: 6, maxLength: 6 });
    const files = {};
    for (const [tree, patterns] of fc.sample(lists, { seed: 1, numRuns: 40 }).entries()) {
      for (const [index, below] of folders.entries()) {
        const leaves = names.filter((name) => !folders.includes(`${below}${name}/`));
        Object.assign(files, withText(...leaves.map((name) => `r/${tree}/${below}${name}`)));
        files[`r/${tree}/${below}.gitignore`] = patterns[index].join('\n');
      }
    }
    const { length } = await repository(files).compare();
    expect(length / Object.keys(files).length).toBeLessThan(0.9);
  }, 30000);
});
