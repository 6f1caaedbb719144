import { execFileSync } from 'node:child_process';
import { tmpdir } from 'node:os';

/** The other runtimes that we run on. They are large, so npx fetches them when first needed. */
const runtimes = {
  node20: ['node@20.20.2', 'node', '-p', 'process.execPath'],
  node22: ['node@22.11.0', 'node', '-p', 'process.execPath'],
  node24: ['node@24.21.0', 'node', '-p', 'process.execPath'],
  node26: ['node@26.10.0', 'node', '-p', 'process.execPath'],
  bun: ['bun@1.5.0', 'bun', '--print', 'process.execPath'],
  deno: ['deno@2.9.6', 'deno', 'eval', 'console.log(Deno.execPath())'],
};

/** The path of a pinned runtime's executable. */
export function runtimePath(name: keyof typeof runtimes): string {
  const [source, ...command] = runtimes[name];
  return execFileSync(
    'npx',
    ['--yes', '--loglevel=error', `--package=${source}`, '--', ...command],
    {
      cwd: tmpdir(),
      encoding: 'utf8',
    },
  ).trim();
}
