import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type {} from 'vitest';
import type { TestProject } from 'vitest/node';
import { pnpm, publicPackages, root, shell, tarballName } from '../workspace.ts';

declare module 'vitest' {
  interface ProvidedContext {
    /** A temporary folder. It has the tools, `tarballs`, and `everything`, a project that has installed them all. */
    sandbox: string;
  }
}

/** Installed at the top of the sandbox, where every project finds them. */
const tools = {
  '@arethetypeswrong/core': '0.18.5',
  '@edge-runtime/vm': '5.0.0',
  '@rollup/plugin-node-resolve': '16.1.0',
  jest: '30.5.2',
  'jest-environment-jsdom': '30.5.2',
  publint: '0.3.25',
  rollup: '4.71.1',
  typescript: '5.0.4',
};

/** Makes an empty project in the sandbox. */
export function emptyProject(sandbox: string, fields: object = {}, name?: string): string {
  const folder = name ? join(sandbox, name) : mkdtempSync(join(sandbox, 'project-'));
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type: 'module', ...fields }));
  return folder;
}

/** Makes a project that has installed `names`. Whatever they need of @x comes from the tarballs too. */
export function projectWith(sandbox: string, names: string[], name?: string): string {
  const overrides = Object.fromEntries(
    publicPackages().map((manifest) => [
      manifest.name,
      `file:${join(sandbox, 'tarballs', tarballName(manifest))}`,
    ]),
  );
  const dependencies = Object.fromEntries(names.map((wanted) => [wanted, overrides[wanted]]));
  const folder = emptyProject(sandbox, { dependencies, overrides }, name);
  shell('npm install --prefer-offline --no-audit', folder);
  return folder;
}

/** Copies the files that git tracks, as they stand, into a new repository in the sandbox. */
export function copyOfRepository(sandbox: string): string {
  const folder = mkdtempSync(join(sandbox, 'repository-'));
  shell(`git ls-files -z | tar --null --files-from=- -cf - | tar -xf - -C "${folder}"`, root);
  const author = '-c user.name=rehearsal -c user.email=rehearsal@example.invalid';
  shell(`git init -q -b main && git add -A && git ${author} commit -qm Copy`, folder);
  return folder;
}

/** Packs once for all the tests. */
export function setup({ provide }: TestProject): () => void {
  const sandbox = realpathSync(mkdtempSync(join(tmpdir(), 'utf-release-')));
  shell(`${pnpm} pack:all "${join(sandbox, 'tarballs')}"`, root);
  projectWith(
    sandbox,
    publicPackages().map(({ name }) => name),
    'everything',
  );
  shell(
    'npm install --prefer-offline --no-audit',
    emptyProject(sandbox, { dependencies: tools }, '.'),
  );
  provide('sandbox', sandbox);
  return () => rmSync(sandbox, { recursive: true });
}
