// Every `js` block in the docs is a program, and each `// => text` in it is a line that it prints.
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { root, shell } from '../workspace.ts';

const pages = shell(`git ls-files '*.md'`, root).trim().split('\n');
const examples = pages.flatMap((page) => {
  const text = readFileSync(join(root, page), 'utf8');
  return Array.from(text.matchAll(/^```js\n(.*?)^```/gms), ({ 1: source, index }) => [
    `${page}:${text.slice(0, index).split('\n').length}`,
    source,
  ]);
});

test.each(examples)('the example at %s prints what it shows', (_place, source) => {
  const folder = mkdtempSync(join(inject('sandbox'), 'everything', 'example-'));
  writeFileSync(join(folder, 'example.js'), source);
  const shown = Array.from(source.matchAll(/\/\/ => ?(.*)/g), ([, line]) => `${line}\n`);
  const printed = shell('node example.js', folder, { FORCE_COLOR: '0' });
  expect(printed.replace(/\r?\n/g, '\n')).toBe(shown.join(''));
});
