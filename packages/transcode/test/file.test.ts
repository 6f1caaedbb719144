import { statSync } from 'node:fs';
import { open, readFile, writeFile } from 'node:fs/promises';
import { readTextFile } from '@x/reader/node';
import { hex } from '@x/testkit';
import { transcodeFile } from '@x/transcode/node';
import { writeTextFile } from '@x/writer/node';
import { expect, test } from 'vitest';
import { folderWith } from '../../writer/test/files.ts';

const text = 'Grüße, Мир, 森林 🌵\r\n'.repeat(80_000);
const wide = Buffer.from(`\uFEFF${text}`, 'utf16le');

test('converts in place, with progress, and then finds nothing to change', async () => {
  const folder = folderWith({ a: wide });
  const path = folder.path('a');
  const progress = [];
  const onProgress = (...step) => progress.push(step);
  const options = { skipUnchanged: true, backup: true };
  const info = { encoding: 'utf-16le', bom: true, evidence: 'bom', confidence: 1, replaced: 0 };
  expect(await transcodeFile(path, path, { dryRun: true })).toEqual({ ...info, changed: true });
  const result = await transcodeFile(path, path, { ...options, onProgress });
  expect(result).toEqual({ ...info, changed: true, backupPath: `${path}.bak` });
  expect(folder.bytes('a').equals(Buffer.from(text))).toBe(true);
  expect(folder.bytes('a.bak').equals(wide)).toBe(true);
  expect(progress.length).toBeGreaterThan(3);
  expect(progress.at(-1)).toEqual([wide.length, wide.length]);

  const { ino } = statSync(path);
  expect(await transcodeFile(path, path, options)).toMatchObject({ changed: false });
  expect([statSync(path).ino, folder.names()]).toEqual([ino, ['a', 'a.bak']]);
});

test.each([
  [hex('61 E2 98 82 62'), { to: 'windows-1252' }, { code: 'ERR_UNENCODABLE', index: 1 }],
  [Buffer.concat([wide, hex('00 DC')]), {}, { code: 'ERR_MALFORMED', offset: wide.length }],
  [Buffer.concat([wide, hex('61')]), {}, { code: 'ERR_TRUNCATED', offset: wide.length }],
])('an error leaves the file unchanged and alone (%#)', async (old, options, error) => {
  const folder = folderWith({ a: old });
  const path = folder.path('a');
  await expect(transcodeFile(path, path, options)).rejects.toMatchObject({ ...error, path });
  expect([folder.names(), folder.bytes('a').equals(old)]).toEqual([['a'], true]);
});

test('a missing input, an abort and a failing callback leave the output alone', async () => {
  const folder = folderWith({ input: wide, output: '61' });
  const convert = (input, options) =>
    transcodeFile(folder.path(input), folder.path('output'), options);
  await expect(convert('missing')).rejects.toMatchObject({
    code: 'ENOENT',
    path: folder.path('missing'),
  });
  const controller = new AbortController();
  const onProgress = (bytesRead) => bytesRead > wide.length / 2 && controller.abort('enough');
  await expect(convert('input', { signal: controller.signal, onProgress })).rejects.toBe('enough');
  await expect(convert('input', { onProgress: () => JSON.parse('') })).rejects.toThrow(SyntaxError);
  expect([folder.names(), folder.hex('output')]).toEqual([['input', 'output'], '61']);
});

test('an abort takes effect while a FIFO gives nothing', async () => {
  const folder = folderWith();
  const options = { signal: AbortSignal.timeout(30) };
  const converting = transcodeFile(folder.fifo('pipe'), folder.path('a'), options);
  await expect(converting).rejects.toMatchObject({ name: 'TimeoutError' });
  expect(folder.names()).toEqual(['pipe']);
});

test('goes from one FIFO to another', async () => {
  const folder = folderWith();
  const [input, output] = ['input', 'output'].map(folder.fifo);
  const [bytes] = await Promise.all([
    readFile(output),
    writeFile(input, wide),
    transcodeFile(input, output),
  ]);
  expect(bytes.equals(Buffer.from(text))).toBe(true);
});

test('an open file gets all that precedes damage', async () => {
  const folder = folderWith({ input: 'FF FE 61 00 00 DC' });
  const handle = await open(folder.path('output'), 'w');
  await expect(transcodeFile(folder.path('input'), handle)).rejects.toMatchObject({ offset: 4 });
  await handle.close();
  expect(folder.hex('output')).toBe('61');
});

test.each([
  'EF BB BF 61 0D 0A 62 0A 63',
  'FE FF FE FF 00 0D',
  '6C 00 6F 00 67 00 0A 00',
  'FF FE',
  '',
])('a file that is read and written back with its own info keeps its bytes: %s', async (bytes) => {
  const folder = folderWith({ a: bytes });
  for (const bomPolicy of ['use', 'keep']) {
    const file = await readTextFile(folder.path('a'), { bomPolicy });
    await writeTextFile(folder.path('a'), file.text, file);
    expect(folder.hex('a')).toBe(bytes);
  }
});

test('an open file is not converted into itself', async () => {
  const folder = folderWith({ a: '61 62' });
  const handle = await open(folder.path('a'), 'r+');
  for (const input of [handle, folder.path('a')]) {
    await expect(transcodeFile(input, handle, { to: 'utf-16le' })).rejects.toThrow(TypeError);
  }
  expect(folder.hex('a')).toBe('61 62');
  await transcodeFile(handle, folder.path('a'), { to: 'utf-16le' });
  await handle.close();
  expect(folder.hex('a')).toBe('FF FE 61 00 62 00');
});
