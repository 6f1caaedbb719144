// After an intended change, `pnpm test:release api --update` rewrites the reports.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { entriesOf, publicPackages, root, shell } from '../workspace.ts';
import { readExports } from './api.ts';

const everything = join(inject('sandbox'), 'everything');
const libraries = publicPackages().filter((manifest) => entriesOf(manifest).length > 0);
const api = readExports(everything, libraries.flatMap(entriesOf));

test.each(libraries.map((manifest) => [manifest.name, manifest]))(
  '%s has the API of its report',
  async (name, manifest) => {
    // The signatures of the umbrella's exports stand in the reports of their own packages.
    const line = (item) =>
      (name === '@x/unicode' ? item.name : item.signature) +
      (item.deprecated ? ` // @deprecated ${item.deprecated}` : '');
    const sections = entriesOf(manifest).map(
      (entry) => `# ${entry}\n\n${api.get(entry).map(line).join('\n')}\n`,
    );
    await expect(sections.join('\n')).toMatchFileSnapshot(join(manifest.folder, 'api.txt'));
  },
);

test('every export has a doc comment', () => {
  const bare = [...api.values()].flat().filter(({ documented }) => !documented);
  expect(bare.map(({ name }) => name)).toEqual([]);
});

describe.each([
  ['@x/unicode', /^@x\/(?!kernels|unicode)\w+$/],
  ['@x/unicode/node', /^@x\/(?!unicode)\w+\/node$/],
])('%s', (umbrella, pattern) => {
  const exported = [...api].filter(([entry]) => pattern.test(entry)).flatMap(([, items]) => items);
  const namesOf = (items) => [...new Set(items.map(({ name }) => name))].sort();

  test('has each public export of the libraries, and no plumbing but what is deprecated', () => {
    const deprecated = namesOf(api.get(umbrella).filter((item) => item.deprecated));
    const wanted = exported.filter(({ name, internal }) => !internal || deprecated.includes(name));
    expect(namesOf(api.get(umbrella))).toEqual(namesOf(wanted));
  });
});

test('the reference has a page for each public export', () => {
  const folder = join(inject('sandbox'), 'reference');
  shell(`node --import tsx scripts/reference.ts "${folder}"`, root);
  const pages = readdirSync(folder, { recursive: true });
  const named = new Set(pages.map((page) => page.split('.').at(-2)));
  const wanted = [...api.get('@x/unicode'), ...api.get('@x/unicode/node')];
  expect(wanted.filter(({ name, internal }) => !internal && !named.has(name))).toEqual([]);
});

test('the command has the help of its report', async () => {
  const help = (command) =>
    shell(`node_modules/.bin/utf ${command}--help`, everything, { NO_COLOR: '1' });
  const listed = help('').split('Commands:')[1].split('\n\n')[0];
  const commands = ['', ...listed.match(/(?<=^ {2})(?!help)\w+ /gm)];
  const sections = commands.map((command) => `# utf ${command}--help\n\n${help(command)}`);
  await expect(sections.join('\n')).toMatchFileSnapshot(join(root, 'packages/cli/api.txt'));
});
