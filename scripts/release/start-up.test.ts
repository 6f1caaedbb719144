import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bin, folder } from '../../packages/cli/test/run.ts';
import { runtimePath } from '../../packages/testkit/src/runtimes.ts';

/** The command with no bytecode from its build. */
function onNode(runtime, files = {}) {
  const { path, list } = folder({ 'a.txt': 'plain text\n', ...files });
  fs.cpSync(join(bin, '..'), path('dist'), {
    recursive: true,
    filter: (name) => !name.endsWith('.cache'),
  });
  const node = runtimePath(runtime);
  function utf(args, env = {}) {
    const { status, stdout, stderr } = spawnSync(node, ['dist/utf.cjs', ...args.split(' ')], {
      cwd: path('.'),
      env: { NODE_COMPILE_CACHE: path('cache'), ...env },
      encoding: 'utf8',
    });
    return { status, stdout, stderr };
  }
  const saved = () =>
    list('.')
      .filter((name) => /^cache\/.*\/utf-/.test(name))
      .map(path);
  return { utf, saved, path };
}

const printed = { status: 0, stdout: 'plain text\n', stderr: '' };

test.each(['node20', 'node22', 'node24', 'node26'])(
  '%s saves bytecode once, and takes it',
  (runtime) => {
    const many = Object.fromEntries(Array.from({ length: 100 }, (_, n) => [`many/${n}.txt`, 'a']));
    const { utf, saved } = onNode(runtime, many);
    expect(utf('cat --no-such-flag').status).toBe(2);
    expect(saved()).toEqual([]);
    expect(utf('cat many').stdout).toBe('a'.repeat(100));
    expect(saved()).toEqual([expect.stringMatching(/-cat$/)]);
    // Bytecode that V8 refuses is saved again, as a new file.
    const { ino } = fs.statSync(saved()[0]);
    expect(utf('cat a.txt')).toEqual(printed);
    expect(saved().map((path) => fs.statSync(path).ino)).toEqual([ino]);
  },
);

test('a cache that is cut is replaced', () => {
  const { utf, saved } = onNode('node24');
  utf('cat a.txt');
  const cut = fs.statSync(saved()[0]).size - 100_000;
  fs.truncateSync(saved()[0], cut);
  expect(utf('cat a.txt')).toEqual(printed);
  expect(fs.statSync(saved()[0]).size).toBeGreaterThan(cut);
});

test.runIf(process.geteuid?.() === 0)("another user's cache is not run", () => {
  const { utf, saved } = onNode('node24');
  utf('--help');
  const content = fs.readFileSync(saved()[0]);
  content.write('SHOW', content.lastIndexOf('Show, convert'));
  fs.writeFileSync(saved()[0], content);
  expect(utf('--help').stdout).toContain('SHOW, convert');
  fs.chownSync(saved()[0], 12345, 12345);
  expect(utf('--help').stdout).toContain('Show, convert');
});

test.each(['node20', 'node24'])(
  '%s saves nothing where the cache is off, or cannot be written',
  (runtime) => {
    const { utf, saved, path } = onNode(runtime);
    expect(utf('cat a.txt', { NODE_DISABLE_COMPILE_CACHE: '1' })).toEqual(printed);
    expect(utf('cat a.txt', { NODE_COMPILE_CACHE: path('a.txt/cache') })).toEqual(printed);
    expect(saved()).toEqual([]);
    utf('cat a.txt');
    const [cache] = saved();
    fs.rmSync(cache);
    fs.mkdirSync(cache);
    expect(utf('cat a.txt')).toEqual(printed);
    expect(fs.readdirSync(join(cache, '..')).filter((name) => name.includes('.'))).toEqual([]);
  },
);
