import { symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { folder, lines, png, posix, utf } from './run.ts';

describe('files', () => {
  test.runIf(posix)('a walk is sorted, and reports what it skips', async () => {
    const { utf, path } = folder({
      'b/c': 'c',
      a: 'a',
      'a.bak': 'x',
      '.hidden': 'h',
      '.git/config': 'x',
      'b/node_modules/m': 'x',
      png,
    });
    symlinkSync('.', path('loop'));
    const { stdout, stderr, status } = await utf('cat .');
    expect([stdout, status]).toEqual(['hac', 0]);
    expect(lines(stderr)).toEqual([
      'utf: skipped .git (never walked)',
      'utf: skipped a.bak (a backup)',
      'utf: skipped b/node_modules (never walked)',
      'utf: skipped loop (a link)',
      'utf: skipped png (binary)',
      'utf: 8 files: 3 written, 5 skipped',
    ]);
  });

  test('globs are expanded, but a name that exists is literal', async () => {
    const { utf } = folder({
      'a.txt': 'a',
      'b.csv': 'b',
      '[a].txt': 'L',
      'd/e/f.txt': 'f',
      '[2024] (old)/g.txt': 'g',
    });
    const args = ['cat', '[a].txt', '?.{txt,csv}', 'd/**/*.txt', '[2024] (old)/*.txt', 'd/*'];
    expect((await utf(args)).stdout).toBe('Labfgf');
  });

  test('a glob that matches nothing fails', async () => {
    expect(await utf('check *.txt')).toMatchObject({
      stderr: expect.stringMatching(/^.*\*\.txt: No file.*\n$/),
      status: 1,
    });
  });

  test.runIf(posix)('names and text in messages cannot act on the terminal', async () => {
    const name = 'a\x1b[2J\u009b\u202E\n';
    const { utf } = folder({ [name]: 'a\r\nb\n' });
    const runs = [
      ['check', name, `${name}?x`],
      ['detect', '--json', name],
      ['count', name],
      ['convert', '--dry-run', '--bom', name],
      ['cat', `--${name}`],
    ];
    for (const { stdout, stderr } of await Promise.all(runs.map((args) => utf(args)))) {
      expect(stdout + stderr).toContain('a\\u001b[2J\\u009B\\u202E');
      expect((stdout + stderr).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cf}]/u);
    }
  });
});

describe('wrong usage exits with 2 and says why', () => {
  test.each([
    ['convrt', /Did you mean convert/],
    ['cat --form x', /Did you mean --from/],
    ['convert -t widnows-1252', /--to: .*windows-1252'/],
    ['cat --errors ignore', /throw, replace/],
    ['cat --min-confidence 90', /from 0 to 1/],
    ['cat --language russian', /such as de/],
    ['cat -f utf8 --candidates gbk', /cannot go with/],
    ['check --no-bom --bom', /not both/],
    ['convert --bom -t latin1', /no BOM/],
    ['convert --in-place -o x a', /cannot be used with/],
    ['convert --to keep --mixed', /Name it in place of/],
    ['convert --in-place', /needs files/],
    ['convert --backup a', /--backup needs/],
    ['inspect a --file b', /not both/],
  ])('%s', async (args, message) => {
    expect(await utf(args)).toMatchObject({
      stdout: '',
      stderr: expect.stringMatching(message),
      status: 2,
    });
  });
});

test('--help has examples, and no command is wrong usage', async () => {
  const help = { stdout: expect.stringMatching(/Examples:.*utf convert/s), status: 0 };
  expect(await utf('--help')).toMatchObject(help);
  expect(await utf('help convert')).toMatchObject(help);
  expect(await utf([])).toMatchObject({ stderr: expect.stringContaining('Usage'), status: 2 });
});
