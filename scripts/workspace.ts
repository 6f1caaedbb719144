import { execSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The parts of a package.json that the scripts read, and the folder that it is in. */
export interface Manifest {
  folder: string;
  name: string;
  version: string;
  private?: boolean;
  packageManager?: string;
  exports?: Record<string, unknown>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

/** The top of the repository. */
export const root: string = fileURLToPath(new URL('..', import.meta.url));

/** Reads the package.json in a folder. */
export function manifestIn(folder: string): Manifest {
  return { ...JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')), folder };
}

/** The packages that are published. */
export function publicPackages(): Manifest[] {
  return readdirSync(join(root, 'packages'))
    .map((name) => manifestIn(join(root, 'packages', name)))
    .filter((manifest) => !manifest.private);
}

/** The manifest of a package of this workspace. */
export function manifestOf(name: string): Manifest {
  return manifestIn(join(root, 'packages', name.slice('@x/'.length)));
}

function named(name: string, field: 'dependencies' | 'devDependencies'): string[] {
  return Object.keys(manifestOf(name)[field] ?? {}).filter((other) => other.startsWith('@x/'));
}

/** A package of this workspace and those that it depends on, directly or not. */
export function withDependencies(name: string): string[] {
  return [...new Set([name, ...named(name, 'dependencies').flatMap(withDependencies)])];
}

/**
 * The libraries whose code a package's build holds. The command has all of its dev dependencies.
 * The detector takes labels from `@x/encodings` but no codec, so it has only what it names.
 */
export function builtInto(name: string): string[] {
  if (name === '@x/cli') return named(name, 'devDependencies').flatMap(withDependencies);
  return name === '@x/detect' ? named(name, 'dependencies') : [];
}

/** The names by which a package can be imported, such as `@x/reader/node`. */
export function entriesOf({ name, exports = {} }: Manifest): string[] {
  const paths = Object.keys(exports).filter((path) => path !== './package.json');
  return paths.map((path) => name + path.slice(1));
}

/** The name that pnpm gives a package's tarball. */
export function tarballName({ name, version }: Manifest): string {
  return `${name.slice(1).replace('/', '-')}-${version}.tgz`;
}

/** The command that runs the pinned pnpm. */
export const pnpm: string = `npx --yes ${manifestIn(root).packageManager}`;

/**
 * Runs a shell command and returns its output. npm and pnpm hand their settings to scripts in the
 * environment; those that belong to this workspace must not leak into another project.
 */
export function shell(command: string, cwd: string, extra: NodeJS.ProcessEnv = {}): string {
  const ours =
    /^(npm_(package|lifecycle|config_(local_prefix|frozen_lockfile|verify_deps|_jsr|npm_globalconfig))|NODE_PATH$)/;
  const inherited = Object.entries(process.env).filter(([name]) => !ours.test(name));
  const env = { ...Object.fromEntries(inherited), ...extra };
  try {
    return execSync(command, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    const { message, stdout } = error as Error & { stdout: string };
    throw new Error(`${message}\n${stdout}`);
  }
}
