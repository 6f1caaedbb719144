import * as fs from 'node:fs';
import { open, readFile } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { hex } from '@x/testkit';
import { replaceFile, writeTextFile, writeTextFileSync } from '@x/writer/node';
import { describe, expect, test } from 'vitest';
import { folderWith, long, stalling } from './files.ts';

describe.each([
  ['writeTextFile', writeTextFile],
  ['writeTextFileSync', async (...parameters) => writeTextFileSync(...parameters)],
])('%s', (_, write) => {
  test('writes chunks that are cut inside a pair and a CRLF, and says what it wrote', async () => {
    const folder = folderWith();
    const options = { encoding: 'utf-16', newline: 'lf', errors: 'replace' };
    const url = pathToFileURL(folder.path('a'));
    const result = await write(url, ['\uD83C', '\uDF35\r', '', '\n\uD83C'], options);
    expect(folder.hex('a')).toBe('FF FE 3C D8 35 DF 0A 00 FD FF');
    expect(result).toEqual({ encoding: 'utf-16le', bom: true, replaced: 1 });
  });

  test('writes a long text, and an empty one', async () => {
    const folder = folderWith({ empty: '61' });
    const text = 'aé森🌵'.repeat(200_000);
    await write(folder.path('long'), text);
    await write(folder.path('empty'), []);
    expect(folder.bytes('long').equals(Buffer.from(text))).toBe(true);
    expect(folder.hex('empty')).toBe('');
  });

  test.each([
    ['an unencodable character', [long, '☂'], { code: 'ERR_UNENCODABLE', index: long.length }],
    ['half a pair at the end', [long, '\uD83C'], { code: 'ERR_UNENCODABLE' }],
    ['a chunk that is no string', [long, 1], { name: 'TypeError' }],
    ['bytes', new Uint8Array(0), { name: 'TypeError' }],
    ['no text', undefined, { name: 'TypeError' }],
  ])('after %s, the old file is intact and alone', async (_, text, error) => {
    const folder = folderWith({ old: '61' });
    for (const name of ['old', 'new']) {
      const writing = write(folder.path(name), text, { encoding: 'cp1252', backup: true });
      await expect(writing).rejects.toMatchObject(error);
    }
    expect([folder.names(), folder.hex('old')]).toEqual([['old'], '61']);
  });

  test('errors name the file, never the temporary one', async () => {
    const { path, root } = folderWith();
    await expect(write(path('a'), '\uD83C')).rejects.toMatchObject({ path: path('a') });
    await expect(write(path('no/a'), '')).rejects.toMatchObject({
      code: 'ENOENT',
      path: path('no/a'),
    });
    await expect(write(root, '')).rejects.toMatchObject({ code: 'EISDIR' });
    await expect(write('', '')).rejects.toMatchObject({ code: 'ENOENT' });
  });

  test('keeps the mode and the owner, and is private until then', async () => {
    const { path, names } = folderWith({ old: '61', reference: '' });
    if (process.getuid() === 0) fs.chownSync(path('old'), 1234, 5678);
    fs.chmodSync(path('old'), 0o4757);
    const { mode, uid, gid } = fs.statSync(path('old'));
    function* text() {
      expect(fs.statSync(path(names()[0])).mode & 0o777).toBe(0o600);
      yield 'b';
    }
    await write(path('old'), text());
    await write(path('new'), 'b');
    expect(fs.statSync(path('old'))).toMatchObject({ mode, uid, gid });
    expect(fs.statSync(path('new')).mode).toBe(fs.statSync(path('reference')).mode);
  });

  test('writes through chained and dangling links, as the system resolves them', async () => {
    const folder = folderWith({ real: '61' });
    const { path } = folder;
    fs.mkdirSync(path('deep/er'), { recursive: true });
    const links = {
      one: 'two',
      two: path('real'),
      dangling: 'made',
      short: 'deep/er',
      'deep/er/up': '../there',
      loop: 'loop',
    };
    for (const [link, to] of Object.entries(links)) fs.symlinkSync(to, path(link));
    for (const name of ['one', 'dangling', 'short/up']) await write(path(name), 'b');
    await expect(write(path('loop'), 'b')).rejects.toMatchObject({ code: 'ELOOP' });
    expect(['real', 'made', 'deep/there'].map(folder.hex)).toEqual(['62', '62', '62']);
    for (const [link, to] of Object.entries(links)) expect(fs.readlinkSync(path(link))).toBe(to);
  });

  test.each(['n'.repeat(255), '🌵'.repeat(63)])('takes the longest of names', async (name) => {
    const folder = folderWith({ [name]: '61' });
    await write(folder.path(name), 'b');
    expect([folder.names(), folder.hex(name)]).toEqual([[name], '62']);
  });

  test('another hard link, and a backup, keep the old text apart', async () => {
    const folder = folderWith({ a: '61' });
    fs.linkSync(folder.path('a'), folder.path('link'));
    await write(folder.path('a'), 'b', { backup: true });
    fs.appendFileSync(folder.path('link'), '!');
    expect(['a', 'link', 'a.bak'].map(folder.hex)).toEqual(['62', '61 21', '61']);
  });

  test('a backup never overwrites an older one', async () => {
    const folder = folderWith();
    const results = [];
    for (const text of 'abc') results.push(await write(folder.path('a'), text, { backup: true }));
    const paths = [undefined, folder.path('a.bak'), folder.path('a.bak.1')];
    expect(results.map((result) => result.backupPath)).toEqual(paths);
    expect(folder.names().map(folder.hex)).toEqual(['63', '61', '62']);
  });

  test.each([
    ['the same', `${long}b`, false],
    ['another start', `b${long}`, true],
    ['another end', `${long}c`, true],
    ['longer', `${long}bb`, true],
    ['shorter', long, true],
    ['empty', '', true],
  ])('dryRun and skipUnchanged, with a text that is %s', async (_, text, changed) => {
    const { path, root, names, bytes } = folderWith({ a: Buffer.from(`${long}b`) });
    const stamps = () => [root, path('a')].map((of) => fs.statSync(of, { bigint: true }).ctimeNs);
    const before = stamps();
    expect(await write(path('a'), text, { dryRun: true, backup: true })).toMatchObject({ changed });
    expect(await write(path('b'), text, { dryRun: true })).toMatchObject({ changed: true });
    expect(stamps()).toEqual(before);
    const result = await write(path('a'), text, { skipUnchanged: true, backup: true });
    expect(result).toMatchObject({ changed });
    expect(bytes('a').equals(Buffer.from(text))).toBe(true);
    expect(names()).toEqual(changed ? ['a', 'a.bak'] : ['a']);
    if (!changed) expect(stamps()).toEqual(before);
  });

  test('an open file is written where it stands and left open', async () => {
    const folder = folderWith({ a: '61' });
    const handle = await open(folder.path('a'), 'a');
    await write(handle, 'b');
    await write(handle.fd, 'c');
    await write(`/dev/fd/${handle.fd}`, 'd');
    await handle.close();
    expect(folder.hex('a')).toBe('61 62 63 64');
  });

  test('an abort between chunks leaves the old file', async () => {
    const folder = folderWith({ a: '61' });
    const controller = new AbortController();
    function* text() {
      yield long;
      controller.abort();
    }
    const writing = write(folder.path('a'), text(), { signal: controller.signal });
    await expect(writing).rejects.toMatchObject({ name: 'AbortError' });
    expect([folder.names(), folder.hex('a')]).toEqual([['a'], '61']);
  });
});

describe('async sources', () => {
  test('a stream is written in order', async () => {
    const folder = folderWith();
    const lines = Array.from({ length: 3000 }, (_, line) => `${line} ${'é'.repeat(200)}\n`);
    await writeTextFile(folder.path('a'), Readable.from(lines));
    expect(folder.bytes('a').equals(Buffer.from(lines.join('')))).toBe(true);
  });

  test('a text long enough to be synced in the background is whole', async () => {
    const folder = folderWith({ a: '61' });
    await writeTextFile(folder.path('a'), Readable.from(Array(30).fill(long)), {
      skipUnchanged: true,
    });
    expect(folder.bytes('a').equals(Buffer.alloc(30 * long.length, 'a'))).toBe(true);
  });

  test('an error closes the source', async () => {
    const source = Readable.from(['\uDC00', long, long]);
    await expect(writeTextFile(folderWith().path('a'), source)).rejects.toThrow('lone surrogate');
    expect(source.destroyed).toBe(true);
  });

  test('an abort takes effect while the source is stalled', async () => {
    const folder = folderWith({ a: '61' });
    const controller = new AbortController();
    const text = stalling(long, () => controller.abort('enough'));
    await expect(writeTextFile(folder.path('a'), text, controller)).rejects.toBe('enough');
    expect([folder.names(), folder.hex('a')]).toEqual([['a'], '61']);
  });

  test('writes that race leave one whole text', async () => {
    const folder = folderWith();
    await Promise.all(
      [...'abcd'].map((letter) => writeTextFile(folder.path('a'), letter.repeat(6e5))),
    );
    expect(folder.bytes('a').toString()).toMatch(/^(a{600000}|b{600000}|c{600000}|d{600000})$/);
    expect(folder.names()).toEqual(['a']);
  });
});

describe('a FIFO', () => {
  test('is written directly, once a reader comes', async () => {
    const fifo = folderWith().fifo('pipe');
    const writing = writeTextFile(fifo, long);
    await setTimeout(10);
    expect((await readFile(fifo)).equals(Buffer.from(long))).toBe(true);
    await writing;
    expect(fs.statSync(fifo).isFIFO()).toBe(true);
  });

  test('gets each chunk at once, and all that precedes an error', async () => {
    const fifo = folderWith().fifo('pipe');
    const reader = fs.createReadStream(fifo, 'utf8')[Symbol.asyncIterator]();
    async function* text() {
      yield 'a';
      expect((await reader.next()).value).toBe('a');
      yield 'b\uDC00';
    }
    await expect(writeTextFile(fifo, text())).rejects.toMatchObject({ index: 2 });
    expect((await reader.next()).value).toBe('b');
    await reader.return();
  });

  test.each([false, true])('that is not read can be aborted (open: %s)', async (opened) => {
    const fifo = folderWith().fifo('pipe');
    const reader = opened && (await open(fifo, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK));
    const writing = writeTextFile(fifo, long, { signal: AbortSignal.timeout(30) });
    await expect(writing).rejects.toMatchObject({ name: 'TimeoutError' });
    if (reader) await reader.close();
  });
});

test('replaceFile copies what is pushed', async () => {
  const folder = folderWith({ a: '61' });
  await replaceFile(folder.path('a'), (output) => {
    const reused = hex('FF');
    output.push(reused);
    output.push(reused.fill(0));
  });
  expect(folder.hex('a')).toBe('FF 00');
});
