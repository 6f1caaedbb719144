import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, readdirSync, readSync } from 'node:fs';
import { open, writeFile } from 'node:fs/promises';
import { readLines } from '@x/reader';
import {
  openTextFile,
  pumpFile,
  readFileLines,
  readFileLinesSync,
  readTextFile,
  readTextFileSync,
} from '@x/reader/node';
import { hex } from '@x/testkit';
import { encode } from '@x/writer';
import { beforeEach, describe, expect, test } from 'vitest';
import { bytesOf, drain, fileOf, folder, freshPath } from './fixtures.ts';

const calls = [
  readTextFile,
  async (path) => readTextFileSync(path),
  async (path) => [...readFileLinesSync(path)],
  async (path) => readFileLines(path).next(),
  async (path) => (await openTextFile(path)).read(),
];

test('errors of ours name the file, and those of the system pass unchanged', async () => {
  const path = fileOf(hex('EF BB BF FF'));
  for (const call of calls) {
    await expect(call(path)).rejects.toMatchObject({
      path,
      offset: 3,
      message: expect.stringContaining(`${path}: `),
    });
    await expect(call(freshPath())).rejects.toMatchObject({ code: 'ENOENT', syscall: 'open' });
    await expect(call(folder)).rejects.toMatchObject({ code: 'EISDIR' });
    await expect(call(hex('61'))).rejects.toThrow(TypeError);
  }
});

test.each([
  'EF BB BF 61 0D 0A 62 0A 63',
  'FE FF 00 61',
  '6C 00 6F 00 67 00 20 00 6F 00 6B 00 0A 00',
  '1B 24 42 3F 39 1B 28 42',
])("a read's result writes %s back", async (spelled) => {
  const file = await readTextFile(fileOf(hex(spelled)));
  expect(encode(file.text, file)).toEqual(hex(spelled));
});

test('a descriptor is read from where it stands, and left open', async () => {
  for (const read of [readTextFile, readTextFileSync]) {
    const fd = openSync(fileOf('skip rest'), 'r');
    readSync(fd, Buffer.alloc(5));
    expect((await read(fd)).text).toBe('rest');
    closeSync(fd);
  }
});

test.runIf(existsSync('/proc/self/fd'))('every way out closes the file', async () => {
  const count = () => readdirSync('/proc/self/fd').length;
  const path = fileOf('line\n'.repeat(200_000));
  const before = count();
  for await (const _ of readFileLines(path)) break;
  for (const _ of readFileLinesSync(path)) break;
  for await (const _ of await openTextFile(path)) break;
  await drain(readFileLines(path, { maxLineLength: 1 }));
  await drain(readFileLines(fileOf('short')));
  await expect(openTextFile(path, { bomPolicy: 'require' })).rejects.toThrow();
  await expect(openTextFile(path, { encoding: 'utf-9' })).rejects.toThrow();
  await expect(readTextFile(path, { signal: AbortSignal.abort() })).rejects.toThrow();
  expect(count()).toBe(before);

  const controller = new AbortController();
  await readFileLines(path, { signal: controller.signal }).next();
  controller.abort();
  await expect.poll(count).toBe(before);
});

test("a child's output waits for a caller who comes late", async () => {
  const child = spawn(process.execPath, ['-e', 'console.log("one\\ntwo")']);
  const lines = readLines(child.stdout);
  await once(child, 'exit');
  expect(await drain(lines)).toEqual({ items: ['one', 'two'] });
});

// The way that macOS needs works on Linux too.
describe.skipIf(process.platform === 'win32').each(['linux', 'darwin'])('a FIFO on %s', (name) => {
  beforeEach(() => {
    const { platform } = process;
    if (platform === 'linux') Object.defineProperty(process, 'platform', { value: name });
    return () => Object.defineProperty(process, 'platform', { value: platform });
  });

  function makeFifo() {
    const path = freshPath();
    execFileSync('mkfifo', [path]);
    return path;
  }

  test('loses no byte to sniffing', async () => {
    const path = makeFifo();
    const text = 'Größe\r\n'.repeat(20_000);
    const [file] = await Promise.all([
      readTextFile(path),
      writeFile(path, bytesOf(text, 'utf-16be')),
    ]);
    expect(file).toMatchObject({ text, encoding: 'utf-16be' });
  });

  test('shows its lines while the writer runs', async () => {
    const path = makeFifo();
    const lines = readFileLines(path, { idleFlushMs: 1 });
    const first = lines.next();
    const writer = await open(path, 'w');
    await writer.write('one\n');
    expect((await first).value).toBe('one');
    await writer.write('two');
    await writer.close();
    expect(await drain(lines)).toEqual({ items: ['two'] });
  });

  test('ends with a writer that writes nothing', async () => {
    const path = makeFifo();
    const [file] = await Promise.all([readTextFile(path), writeFile(path, '')]);
    expect(file.text).toBe('');
  });

  test('takes an abort while its writer is silent', async () => {
    const path = makeFifo();
    const controller = new AbortController();
    const reading = readTextFile(path, { signal: controller.signal });
    const writer = await open(path, 'w');
    controller.abort();
    await expect(reading).rejects.toMatchObject({ name: 'AbortError' });
    await writer.close();
  });

  test('takes an abort before it has a writer', async () => {
    const reading = readTextFile(makeFifo(), { signal: AbortSignal.timeout(20) });
    await expect(reading).rejects.toMatchObject({ name: 'TimeoutError' });
  });
});

test('a pump drains what came before an error', async () => {
  const drained = [];
  const sink = {
    write() {
      throw new RangeError('refused');
    },
    end() {},
  };
  const pumping = pumpFile(fileOf(hex('01 02')), sink, { drain: (at) => drained.push(at) });
  await expect(pumping).rejects.toThrow('refused');
  expect(drained).toEqual([0, 2]);
});

test('a file that is read far ahead gives its lines, and seeks back into them', async () => {
  const ends = ['\n', '\r\n', '\r'];
  const lines = Array.from({ length: 40_000 }, (_, n) => `${n}${'я'.repeat((n * n) % 97)}`);
  const text = lines.map((line, n) => line + ends[n % 3]).join('');
  const path = fileOf(Buffer.from(`\uFEFF${text}`, 'utf16le'));
  expect((await drain(readFileLines(path))).items.join('|') === lines.join('|')).toBe(true);

  const reader = await openTextFile(path);
  const starts = [];
  do starts.push(reader.tell());
  while ((await reader.readLine()) !== null);
  for (const n of [30_001, 7, 39_999, 15_000]) {
    await reader.seek(starts[n]);
    expect(await reader.readLine()).toBe(lines[n]);
  }
  await reader.close();
});
