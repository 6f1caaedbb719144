import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { createWriteStream } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { bin, encoded, finished, folder, plainEnv } from './run.ts';

const hasScript = /util-linux/.test(spawnSync('script', ['--version']).stdout ?? '');

/** Runs the command on a pseudo-terminal, whose screen is the child's standard output. */
function onTerminal(cwd, args, env) {
  const command = `stty cols 80; "${process.execPath}" "${bin}" ${args}`;
  return spawn('script', ['-qec', command, '/dev/null'], { cwd, env: { ...plainEnv, ...env } });
}

describe.runIf(hasScript)('on a terminal', () => {
  test('errors are red unless NO_COLOR is set, and start a line of their own', async () => {
    const cwd = folder({ a: 'no line end' }).path('.');
    expect((await finished(onTerminal(cwd, 'cat missing'))).stdout).toContain('\x1b[31merror:');
    const { stdout } = await finished(onTerminal(cwd, 'cat a missing', { NO_COLOR: '1' }));
    expect(stdout).toMatch(/^no line end\r\nutf: error: /);
    expect(stdout).not.toContain('\x1b');
  });

  test('a preview is cut at the last column, and is whole in a pipe', async () => {
    const line =
      '今日は天気がよいので、みんなで公園へ散歩に行きました。それから図書館で本を読みました。';
    const { path, utf } = folder({ a: encoded(line, 'shift_jis') });
    const { stdout } = await finished(onTerminal(path('.'), 'detect --all a'));
    const row = stdout.split('\r\n')[1];
    const shown = row.slice(row.indexOf('今'), -1);
    expect(row).toMatch(/…$/);
    expect([79, 80]).toContain(row.length + shown.length);
    expect((await utf('detect --all a')).stdout).toContain(line);
  });

  test('long work shows progress, and clears it', async () => {
    const { path, text } = folder();
    execFileSync('mkfifo', [path('slow')]);
    const child = onTerminal(path('.'), 'convert -o out slow');
    const result = finished(child);
    const slow = createWriteStream(path('slow'));
    slow.write('a'.repeat(2e6));
    await new Promise((resolve) => {
      child.stdout.on('data', (screen) => String(screen).includes('2.0 MB') && resolve());
    });
    slow.end();
    expect((await result).stdout.split('2.0 MB').at(-1)).toContain('\x1b[2K');
    expect(text('out')).toHaveLength(2e6);
  });
});

test('without a terminal, long work shows nothing', async () => {
  const child = folder().start('convert -o out');
  const result = finished(child);
  child.stdin.write('a');
  await setTimeout(900);
  child.stdin.end();
  expect(await result).toMatchObject({ stderr: '', status: 0 });
});
