// Installs and builds whatever a checkout lacks, on a machine that has only Node and npm. It is
// plain JavaScript because it runs before anything is installed, and it keeps standard output clean.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/**
 * The time of the latest change to a file, or to anything in a folder.
 * @param {string} path
 * @returns {number}
 */
function changedAt(path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats?.mtimeMs ?? 0;
  return Math.max(stats.mtimeMs, ...readdirSync(path).map((name) => changedAt(join(path, name))));
}

/**
 * Runs the pinned pnpm, unless it has done so since `inputs` last changed and `outputs` are there.
 * @param {string} step
 * @param {string[]} inputs
 * @param {string[]} outputs
 * @param {string} pnpmArguments
 */
function refresh(step, inputs, outputs, pnpmArguments) {
  const stamp = join(root, 'node_modules', `.${step}-stamp`);
  const fresh = inputs.every((input) => changedAt(join(root, input)) < changedAt(stamp));
  if (fresh && outputs.every((output) => existsSync(join(root, output)))) return;
  console.error(`Running ${step}...`);
  const { status, stdout, stderr } = spawnSync(`npx --yes ${packageManager} ${pnpmArguments}`, {
    cwd: root,
    shell: true,
    stdio: ['ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
  });
  if (status !== 0) {
    console.error(stdout, stderr);
    process.exit(1);
  }
  writeFileSync(stamp, step);
}

/** Installs the workspace from its lockfile. */
export function install() {
  const flags = '--frozen-lockfile --prod=false --config.confirm-modules-purge=false';
  refresh('install', ['pnpm-lock.yaml'], [], `install ${flags}`);
}

/** Builds the libraries and the command, without their types. */
export function build() {
  const sources = readdirSync(join(root, 'packages')).flatMap((name) =>
    ['src', 'assembly', 'package.json', 'tsup.config.ts'].map((part) =>
      join('packages', name, part),
    ),
  );
  refresh(
    'build',
    ['pnpm-lock.yaml', 'tsup.config.ts', ...sources],
    ['packages/cli/dist'],
    '--recursive --filter=!@x/playground build --no-dts',
  );
}
