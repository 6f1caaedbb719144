import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { noticesFor } from '../notices/notices.ts';
import { entriesOf, publicPackages, shell, tarballName, withDependencies } from '../workspace.ts';
import { projectWith } from './projects.ts';

const sandbox = inject('sandbox');
const everything = join(sandbox, 'everything');
const packages = publicPackages();

const { publint } = await import(join(sandbox, 'node_modules/publint/src/index-node.js'));
const { checkPackage, createPackageFromTarballData } = await import(
  join(sandbox, 'node_modules/@arethetypeswrong/core/dist/index.js')
);

/** The text of a file in an installed package, if it has one. */
function shipped(name, file) {
  const path = join(everything, 'node_modules', name, file);
  return existsSync(path) ? readFileSync(path, 'utf8') : undefined;
}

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
  });

  test('is clean by publint and Are the Types Wrong', async () => {
    const bytes = new Uint8Array(readFileSync(tarball));
    const { messages } = await publint({ pack: { tarball: bytes.buffer }, strict: true });
    expect(messages).toEqual([]);
    if (entriesOf(manifest).length === 0) return;
    expect((await checkPackage(createPackageFromTarballData(bytes))).problems).toEqual([]);
  });

  test('ships the licence, a README whose links lead somewhere, and the pages that it names', () => {
    expect(shipped(name, 'LICENSE')).toContain('MIT');
    const readme = shipped(name, 'README.md');
    expect(readme.match(/\]\((?!https:|#).*?\)/g)).toBeNull();
    for (const [page] of readme.matchAll(/docs\/[\w-]+\.md/g)) {
      expect(shipped(name, page)).toMatch(/^# /);
    }
  });

  test('ships its notices', () => {
    expect(shipped(name, 'THIRD-PARTY-NOTICES') ?? '').toBe(noticesFor(name));
  });

  test.skipIf(name === '@x/cli')('depends on nothing outside @x', () => {
    const { dependencies, peerDependencies, optionalDependencies } = JSON.parse(
      shipped(name, 'package.json'),
    );
    const needed = Object.keys({ ...dependencies, ...peerDependencies, ...optionalDependencies });
    expect(needed.filter((other) => !other.startsWith('@x/'))).toEqual([]);
  });
});

test.each([
  ['@x/graphemes', ['UNICODE LICENSE']],
  ['@x/encodings', ['WHATWG']],
  ['@x/codepages', ['UNICODE LICENSE', 'WHATWG', 'iconv-lite']],
  ['@x/detect', ['UNICODE LICENSE', 'WHATWG', 'Faker']],
  ['@x/cli', ['UNICODE LICENSE', 'WHATWG', 'Faker', 'TJ Holowaychuk']],
])('the notices of %s name %j', (name, holders) => {
  for (const holder of holders) expect(shipped(name, 'THIRD-PARTY-NOTICES')).toContain(holder);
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
