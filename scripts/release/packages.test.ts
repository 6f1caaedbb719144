import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { publicPackages, root, shell, tarballName, withDependencies } from '../workspace.ts';
import { entriesOf } from './api.ts';
import { projectWith } from './projects.ts';

const sandbox = inject('sandbox');
const everything = join(sandbox, 'everything');
const packages = publicPackages();

function evaluate(project, source) {
  const prelude = `import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);`;
  writeFileSync(
    join(project, 'probe.js'),
    `${prelude} console.log(JSON.stringify(await (${source})()));`,
  );
  return JSON.parse(shell('node probe.js', project));
}

describe.each(packages.map((manifest) => [manifest.name, manifest]))('%s', (name, manifest) => {
  const tarball = join(sandbox, 'tarballs', tarballName(manifest));

  test('installs alone, brings only what it declares, and loads by import and by require', () => {
    const project = projectWith(sandbox, [name]);
    const installed = readdirSync(join(project, 'node_modules/@x')).map((folder) => `@x/${folder}`);
    expect(new Set(installed)).toEqual(new Set(withDependencies(name)));
    for (const entry of entriesOf(manifest)) {
      const both = `async () => [await import('${entry}'), require('${entry}')].map((m) => Object.keys(m).sort())`;
      const [imported, required] = evaluate(project, both);
      expect(imported).not.toEqual([]);
      expect(required).toEqual(imported);
    }
    if (name === '@x/cli')
      expect(shell('npx --no -- utf --version', project)).toContain(manifest.version);
    if (name === '@x/bom') expect(shell('ls node_modules', project)).toBe('@x\n');
  });

  test('is clean by publint and Are the Types Wrong', () => {
    expect(shell(`npx --yes publint@0.3.25 run --strict "${tarball}"`, sandbox)).toContain(
      'All good',
    );
    if (entriesOf(manifest).length === 0) return;
    const attw = `npx --yes @arethetypeswrong/cli@0.18.5 --no-definitely-typed "${tarball}"`;
    expect(shell(attw, sandbox)).toContain('No problems found');
  });

  test('ships its README and the licence', () => {
    const files = readdirSync(join(everything, 'node_modules', name));
    expect(files).toEqual(expect.arrayContaining(['README.md', 'LICENSE']));
  });
});

test('an error is recognised through any package, imported or required', () => {
  const recognised = `async () => {
    const classes = [await import('@x/unicode'), require('@x/codec')];
    return [await import('@x/reader'), require('@x/reader')].flatMap(({ decode }) => {
      try { decode(Uint8Array.of(0xff), { encoding: 'utf-8' }); }
      catch (error) { return classes.map((m) => error instanceof m.DecodeError && error instanceof m.TextError); }
    });
  }`;
  expect(evaluate(everything, recognised)).toEqual([true, true, true, true]);
});

test('the types work under import and require', () => {
  const source = `
    import { countGraphemes, DecodeError, encode } from '@x/unicode';
    import { readTextFile, writeTextFile } from '@x/unicode/node';
    export async function use(error: unknown): Promise<number> {
      const file = await readTextFile('a.csv');
      await writeTextFile('a.csv', file.text, file);
      // @ts-expect-error
      encode(file.text, { newline: 'cr' });
      return error instanceof DecodeError ? error.offset : countGraphemes(file.text);
    }`;
  for (const file of ['use.mts', 'use.cts']) writeFileSync(join(everything, file), source);
  const modules = join(root, 'node_modules');
  const flags = `--noEmit --strict --module nodenext --target es2022 --types node --typeRoots "${modules}/@types"`;
  expect(shell(`node "${modules}/typescript/bin/tsc" ${flags} use.mts use.cts`, everything)).toBe(
    '',
  );
});
