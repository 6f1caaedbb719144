import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { bin, folder, lines, utf } from './run.ts';

/** A copy of the built command. `edit` changes the first `old` in one of its files. */
function copyOfCommand() {
  const { path, list } = folder();
  cpSync(dirname(bin), path('dist'), { recursive: true });
  const env = { NODE_COMPILE_CACHE: path('cache') };
  const file = (name) => path(`dist/${list('dist').find((other) => other.endsWith(name))}`);
  return {
    edit: (name, old, text) =>
      writeFileSync(file(name), readFileSync(file(name), 'latin1').replace(old, text), 'latin1'),
    help: () => String(execFileSync(process.execPath, [file('utf.cjs'), '--help'], { env })),
  };
}

test('saved bytecode is not used for a source that was edited, even to the same length', () => {
  const { edit, help } = copyOfCommand();
  edit('main.cjs', 'Show, convert', 'SHOW, CONVERT');
  expect(help()).toContain('SHOW, CONVERT');
});

test('saved bytecode is used for its own source', () => {
  const { edit, help } = copyOfCommand();
  for (const name of ['main.cjs', '.cache']) edit(name, 'Show, convert', 'SHOW, CONVERT');
  expect(help()).toContain('Show, convert');
});

test.each([
  ['the source has lost its end', 'main.cjs', (text) => text.lastIndexOf('/*!')],
  ['the saved source is cut', '.cache', () => 1000],
  ['the bytecode is cut', '.cache', () => -1000],
  ['the cache is empty', '.cache', () => 0],
])('the command starts though %s', (_, name, endOf) => {
  const { edit, help } = copyOfCommand();
  edit(name, /.*/s, (text) => text.slice(0, endOf(text)));
  expect(help()).toContain('Show, convert');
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
