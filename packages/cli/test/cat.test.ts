import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, constants, existsSync, openSync } from 'node:fs';
import { Socket } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import {
  encoded,
  finished,
  folder,
  german,
  lines,
  png,
  posix,
  raw,
  russian,
  toss,
  utf,
  utf16,
} from './run.ts';

test('prints files in any encoding and standard input as UTF-8, without their BOMs', async () => {
  const { utf } = folder({
    a: utf16('服🌵\r\n'),
    b: encoded(german, 'cp1252'),
    c: encoded('これは日本語のテキストです。\n', 'shift_jis'),
    empty: '',
  });
  expect(await utf('cat a b - c empty a', { input: '\uFEFFñ\n' })).toMatchObject({
    stdout: `服🌵\r\n${german}ñ\nこれは日本語のテキストです。\n服🌵\r\n`,
    stderr: '',
    status: 0,
  });
});

test('takes --from and --newline', async () => {
  expect((await utf('cat -f cp850 --newline lf', raw('\x81\r\n\x94\r'))).stdout).toBe('ü\nö\n');
});

test('prints the text before damage, then one line with the file, the offset and the way out', async () => {
  const { utf } = folder({ 'bad.txt': raw('\xef\xbb\xbfa\n\xff\n'), good: 'z\n' });
  const { stdout, stderr, status } = await utf('cat bad.txt missing good');
  expect([stdout, status]).toEqual(['a\nz\n', 1]);
  expect(lines(stderr)).toEqual([
    expect.stringMatching(/bad\.txt: Invalid utf-8 at byte offset 5 \(FF\).*--errors replace/),
    expect.stringMatching(/missing: No such file/),
    'utf: 3 files: 1 written, 2 failed',
  ]);
});

test('says how many characters it replaced, even with --quiet', async () => {
  expect(await utf('cat -q -f utf8 --errors replace', raw('a\xffb\xe2\x82'))).toMatchObject({
    stdout: 'a\uFFFDb\uFFFD',
    stderr: expect.stringContaining('Replaced 2 characters'),
    status: 0,
  });
});

test('refuses a binary file that is named', async () => {
  expect(await utf('cat', png)).toMatchObject({
    stdout: '',
    stderr: expect.stringMatching(/binary.*--from/),
    status: 1,
  });
});

test('warns of a weak guess that comes late in a file', async () => {
  const input = raw(`${'plain line\n'.repeat(40000)}${toss.line}`);
  const { stderr, status } = await utf(`cat ${toss.flag} --min-confidence 0`, input);
  expect(status).toBe(0);
  expect(lines(stderr)).toEqual([expect.stringMatching(/warning: .*a guess of \d+%.*--from/)]);
});

test.each([
  ['8-bit lines after UTF-16', Buffer.concat([utf16('one\r\n'), raw('two\r\nsix\r\n')])],
  ['UTF-16 after a UTF-8 BOM', raw('\xef\xbb\xbfone\r\nt\0w\0o\0\r\0\n\0')],
])('warns of %s, which reads without error', async (_, input) => {
  expect((await utf('cat', input)).stderr).toMatch(/warning: .*garbled/);
});

test('takes ansi and oem by --language or the locale, and names the page', async () => {
  const { utf } = folder({ ansi: encoded(russian, 'cp1251'), oem: encoded(russian, 'cp866') });
  expect(await utf('cat -f ansi --language ru ansi')).toMatchObject({
    stdout: russian,
    stderr: expect.stringContaining('windows-1251'),
  });
  expect(await utf('cat -f OEM oem', { env: { LC_ALL: 'ru_RU.UTF-8' } })).toMatchObject({
    stdout: russian,
    stderr: expect.stringContaining('ibm866'),
  });
});

test('shows the lines of a running program before it ends', async () => {
  const child = folder().start('cat');
  child.stdin.write('café\n');
  expect(String(await once(child.stdout, 'data'))).toBe('café\n');
  child.stdin.end();
  expect((await finished(child)).status).toBe(0);
});

test('ends quietly when the reader of the pipe leaves', async () => {
  const child = folder({ big: utf16(russian.repeat(100000)) }).start('cat big big');
  await once(child.stdout, 'data');
  child.stdout.destroy();
  expect(await finished(child)).toMatchObject({ stderr: '', status: 0 });
});

test.runIf(posix)('loses nothing in a slow pipe that does not block', async () => {
  const text = russian.repeat(20000);
  const { path, start } = folder({ big: utf16(text) });
  execFileSync('mkfifo', [path('pipe')]);
  const { O_NONBLOCK, O_RDONLY, O_WRONLY } = constants;
  const readEnd = openSync(path('pipe'), O_RDONLY | O_NONBLOCK);
  const writeEnd = openSync(path('pipe'), O_WRONLY);
  const child = start('cat big', { stdio: ['ignore', writeEnd, 'pipe'] });
  const result = finished(child);
  // Wrapping our copy of the descriptor makes the child's non-blocking too.
  new Socket({ fd: writeEnd, readable: false }).destroy();
  await setTimeout(400);
  const chunks = await new Socket({ fd: readEnd, writable: false }).toArray();
  expect(await result).toMatchObject({ stderr: '', status: 0 });
  expect(Buffer.concat(chunks).equals(Buffer.from(text))).toBe(true);
});

test.runIf(existsSync('/dev/full'))('fails once, in one line, on a full disk', async () => {
  const full = openSync('/dev/full', 'w');
  const { stderr, status } = await folder({ a: 'a' }).utf('cat a a', {
    stdio: ['ignore', full, 'pipe'],
  });
  closeSync(full);
  expect([stderr, status]).toEqual([expect.stringMatching(/^.*standard output: No space.*\n$/), 1]);
});

test('does not read a file that it is appending to', async () => {
  const { path, text, utf } = folder({ a: 'a\n' });
  const output = openSync(path('a'), 'a');
  const { stderr, status } = await utf('cat a', { stdio: ['ignore', output, 'pipe'] });
  closeSync(output);
  expect([stderr, status, text('a')]).toEqual([
    expect.stringContaining('also the output'),
    1,
    'a\n',
  ]);
});

test('shows a file in two encodings with a warning, and the right text with --mixed', async () => {
  const { utf } = folder({ log: Buffer.concat([utf16('a\r\ngo\r\n'), raw('done\r\n')]) });
  const warning = expect.stringMatching(/log: Line 3 is in another encoding.*--mixed/);
  expect(await utf('cat log')).toMatchObject({
    stdout: 'a\r\ngo\r\n潤敮\u0a0d',
    stderr: warning,
    status: 0,
  });
  for (const command of ['count log', 'inspect --file log']) {
    expect(await utf(command)).toMatchObject({ stderr: warning, status: 0 });
  }
  expect(await utf('convert log')).toMatchObject({
    stderr: expect.stringMatching(/Two encodings.*byte offset 16.*--mixed/),
    status: 1,
  });
  for (const command of ['cat', 'convert']) {
    expect(await utf(`${command} --mixed log`)).toMatchObject({
      stdout: 'a\r\ngo\r\ndone\r\n',
      stderr: '',
      status: 0,
    });
  }
});
