import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { bin, folder, lines, utf } from './run.ts';

test('saved bytecode is not used for a source that was edited, even to the same length', () => {
  const { path } = folder();
  cpSync(dirname(bin), path('dist'), { recursive: true });
  const source = readFileSync(path('dist/main.cjs'), 'latin1');
  writeFileSync(path('dist/main.cjs'), source.replace('Show, convert', 'SHOW, CONVERT'), 'latin1');
  const help = execFileSync(process.execPath, [path('dist/utf.cjs'), '--help']);
  expect(String(help)).toContain('SHOW, CONVERT');
});

test.each([
  ['cat', '--new\nline'],
  ['cat', '--newline', 'l\nf'],
  ['cat', '--from', 'a\nb'],
  ['con\nvert'],
  ['a\nb.txt'],
])('a usage error shows a line feed in %j %j as an escape', async (...args) => {
  const { status, stderr } = await utf(args);
  expect([status, lines(stderr)[0]]).toEqual([2, expect.stringContaining('\\n')]);
  expect(stderr).not.toMatch(/^(?:line|f'|b\b|vert)/m);
});
