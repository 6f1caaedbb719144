import { deepEqual, equal, match } from 'node:assert/strict';
import { type ChildProcess, type StdioOptions, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { test } from 'node:test';
import { enter, read, servePipe, system, text, wide } from './folder.ts';

const [, , command] = process.argv;
const PAGES = 'HKLM\\SYSTEM\\CurrentControlSet\\Control\\Nls\\CodePage';

function start(args: string[], stdio?: StdioOptions): ChildProcess {
  return spawn(process.execPath, [command, ...args], {
    stdio,
    env: { ...process.env, LANG: 'de_DE' },
  });
}

async function finished(
  child: ChildProcess,
): Promise<{ status: number; out: string; err: string }> {
  const result = { status: 0, out: '', err: '' };
  child.stdout?.setEncoding('utf8').on('data', (chunk) => {
    result.out += chunk;
  });
  child.stderr?.setEncoding('utf8').on('data', (chunk) => {
    result.err += chunk;
  });
  [result.status] = await once(child, 'close');
  return result;
}

const utf = (...args: string[]) => finished(start(args));

test('utf converts a tree in place, and then checks it', async () => {
  enter({
    'd/Мир.txt': wide,
    'd/sub/b.txt': wide,
    'd/c.png': Buffer.from('89504e470d0a1a0a00', 'hex'),
  });
  match((await utf('convert', '--in-place', 'd', 'D\\SUB\\B.TXT')).err, /2 converted, 1 skipped/);
  deepEqual([read('d/Мир.txt'), read('d/sub/b.txt')], [text, text]);
  equal((await utf('check', '--encoding', 'utf-8', 'd')).status, 0);
});

test('globs take backslashes, a drive and the long form', async () => {
  const folder = enter({ 'd/a.TXT': 'a', 'b.txt': 'b' });
  const drive = folder.slice(0, 2);
  const patterns = [
    'd\\*.txt',
    `${folder}\\d\\*`,
    `\\\\?\\${folder}\\**\\a.*`,
    `${drive}*.txt`,
    `${drive}d`,
  ];
  deepEqual(await utf('cat', ...patterns), { status: 0, out: 'aaaba', err: '' });
});

test('ansi and oem are the pages in the registry, whatever LANG says', async () => {
  enter({ a: Uint8Array.of(0x8f, 0xe0) });
  system('reg', 'add', PAGES, '/v', 'ACP', '/d', '1251', '/f');
  system('reg', 'add', PAGES, '/v', 'OEMCP', '/d', '866', '/f');
  equal((await utf('cat', '-f', 'ansi', 'a')).out, 'Џа');
  equal((await utf('cat', '-f', 'oem', 'a')).out, 'Пр');
  equal((await utf('cat', '-f', 'oem', '--language', 'de', 'a')).out, 'ÅÓ');
});

test('standard input and a named pipe are read', async () => {
  const child = start(['cat', '-', (await servePipe(wide)).path]);
  child.stdin?.end(wide);
  deepEqual(await finished(child), { status: 0, out: text + text, err: '' });
});

test('a closed pipe ends the command quietly', async () => {
  enter({ a: 'a line\n'.repeat(1e6) });
  const child = start(['cat', 'a']);
  child.stdout?.once('data', () => child.stdout?.destroy());
  const { status, err } = await finished(child);
  deepEqual({ status, err }, { status: 0, err: '' });
});

test('a file is not printed into itself', async () => {
  enter({ a: 'a' });
  const output = fs.openSync('a', 'a');
  const { err } = await finished(start(['cat', 'a'], ['ignore', output, 'pipe']));
  fs.closeSync(output);
  match(err, /also the output/);
});

test('a console that closes leaves no temporary file', async () => {
  // Wine cannot send the signal, so the child raises the event itself once its output is open.
  enter({
    'hang-up.cjs': `const timer = setInterval(() => {
      if (!require('fs').readdirSync('.').some((name) => name.endsWith('.tmp'))) return;
      clearInterval(timer);
      process.emit('SIGHUP', 'SIGHUP');
    }, 10);`,
  });
  const child = spawn(process.execPath, ['-r', './hang-up.cjs', command, 'convert', '-o', 'out']);
  const { status, err } = await finished(child);
  deepEqual([status, err, fs.readdirSync('.')], [129, '', ['hang-up.cjs']]);
});
