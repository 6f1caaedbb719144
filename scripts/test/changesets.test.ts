// Changesets follows `dependencies` with caret ranges, so it would not release these two again when
// a library that they have built in changes, and their users would keep the old code.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { builtInto, root } from '../workspace.ts';

const folder = join(root, '.changeset');

function bumpedBy(changeset) {
  const [, head] = changeset.split(/^---$/m);
  return Array.from(
    head.matchAll(/^['"]?([^'"\s]+)['"]?: *(?:patch|minor|major)/gm),
    ([, name]) => name,
  );
}

function forgottenBy(changeset) {
  const bumped = bumpedBy(changeset);
  return ['@x/cli', '@x/detect'].filter(
    (name) => !bumped.includes(name) && builtInto(name).some((part) => bumped.includes(part)),
  );
}

test.each([
  [['@x/kernels'], ['@x/cli', '@x/detect']],
  [['@x/utf16'], ['@x/cli']],
  [['@x/codec', '@x/cli'], ['@x/detect']],
  [['@x/writer'], ['@x/cli']],
  [['@x/writer', '@x/cli'], []],
  [['@x/unicode'], []],
])('a changeset for %j must also name %j', (names, forgotten) => {
  const head = names.map((name) => `'${name}': patch\n`).join('');
  expect(forgottenBy(`---\n${head}---\n\nA change.\n`)).toEqual(forgotten);
});

test('each changeset bumps the packages that have its libraries built in', () => {
  const faults = readdirSync(folder)
    .filter((file) => file.endsWith('.md'))
    .flatMap((file) =>
      forgottenBy(readFileSync(join(folder, file), 'utf8')).map((name) => `${file} lacks ${name}`),
    );
  expect(faults).toEqual([]);
});
