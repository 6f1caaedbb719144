import { spawnSync } from 'node:child_process';
import { chmodSync, mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { folderWith } from './files.ts';

const canMount =
  spawnSync('unshare', ['-rm', 'mount', '-t', 'tmpfs', 'none', tmpdir()]).status === 0;
let child: string;

beforeAll(async () => {
  const folder = mkdtempSync(join(tmpdir(), 'x-writer-child-'));
  child = join(folder, 'child.mjs');
  const entryPoints = [fileURLToPath(new URL('child.ts', import.meta.url))];
  await build({ entryPoints, outfile: child, bundle: true, platform: 'node', format: 'esm' });
  return () => rmSync(folder, { recursive: true });
});

/** Runs the child as `"$@"` in a shell script, and gives what that prints. */
function runChild(job, cwd, script = 'exec "$@"', prefix = []) {
  const shell = ['sh', '-c', script, 'sh', process.execPath, child, JSON.stringify(job)];
  const [command, ...parameters] = [...prefix, ...shell];
  const { stdout, stderr, signal } = spawnSync(command, parameters, { cwd, encoding: 'utf8' });
  return signal ?? (stdout + stderr).trim();
}

describe.each(['writeTextFile', 'writeTextFileSync', 'appendTextFile'])('%s', (call) => {
  const job = { call, path: 'a', megabytes: 2 };

  test.runIf(canMount)('on a full disk leaves the old file, alone', () => {
    const script =
      'mount -t tmpfs -o size=300k none . && cd "$PWD" && printf old >a && "$@"; ls -A; cat a';
    expect(runChild(job, folderWith().root, script, ['unshare', '-rm'])).toBe('ENOSPC\na\nold');
  });

  test('past a limit on file size leaves the old file, alone', () => {
    const folder = folderWith({ a: '61' });
    expect(runChild(job, folder.root, 'ulimit -f 700; exec "$@"')).toBe('EFBIG');
    expect([folder.names(), folder.hex('a')]).toEqual([['a'], '61']);
  });

  test('refuses a read-only file in a folder that it may write', () => {
    const folder = folderWith({ a: '61' });
    chmodSync(folder.root, 0o777);
    chmodSync(folder.path('a'), 0o444);
    expect(runChild({ ...job, unprivileged: true }, folder.root)).toBe('EACCES');
    expect([folder.names(), folder.hex('a')]).toEqual([['a'], '61']);
  });
});

test.each(['writeTextFile', 'writeTextFileSync'])('%s, killed, leaves the old file', (call) => {
  const folder = folderWith({ a: '61' });
  expect(runChild({ call, path: 'a', megabytes: 2, killed: true }, folder.root)).toBe('SIGKILL');
  expect(folder.hex('a')).toBe('61');
});

test.runIf(process.getuid() === 0)("another's file keeps its mode, but no set-ID bit", () => {
  const folder = folderWith({ a: '61' });
  chmodSync(folder.root, 0o777);
  chmodSync(folder.path('a'), 0o6776);
  expect(runChild({ call: 'writeTextFile', path: 'a', unprivileged: true }, folder.root)).toBe('');
  expect([folder.hex('a'), statSync(folder.path('a')).mode & 0o7777]).toEqual(['62', 0o776]);
});

test('/dev/stdout is written where it stands, also when it is a file', () => {
  const job = { call: 'writeTextFile', path: '/dev/stdout' };
  const script = '"$@"; (printf a; "$@"; printf c) >log; cat log';
  expect(runChild(job, folderWith().root, script)).toBe('babc');
});
