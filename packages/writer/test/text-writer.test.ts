import { existsSync } from 'node:fs';
import { openTextWriter } from '@x/writer/node';
import { expect, test } from 'vitest';
import { folderWith, long } from './files.ts';

test('buffers, flushes and writes the BOM once', async () => {
  const folder = folderWith({ a: '7A' });
  const writer = await openTextWriter(folder.path('a'), { encoding: 'utf-16', newline: 'crlf' });
  await writer.write('a\r');
  expect([writer.encoding, folder.hex('a')]).toEqual(['utf-16le', '']);
  await writer.flush();
  expect(folder.hex('a')).toBe('FF FE 61 00 0D 00 0A 00');
  await writer.write('\n\uD83C');
  await writer.flush();
  await writer.write('\uDF35');
  await writer[Symbol.asyncDispose]();
  expect(folder.hex('a')).toBe('FF FE 61 00 0D 00 0A 00 3C D8 35 DF');
  await writer.close();
  await expect(writer.write('b')).rejects.toThrow('closed');
});

test('calls that are not awaited keep their order', async () => {
  const folder = folderWith();
  const writer = await openTextWriter(folder.path('a'));
  const texts = ['1', long, '2', long, '3'];
  await Promise.all([
    ...texts.flatMap((text) => [writer.write(text), writer.flush()]),
    writer.close(),
  ]);
  expect(folder.bytes('a').equals(Buffer.from(texts.join('')))).toBe(true);
});

test('an empty text is a BOM alone, and append goes on in its encoding', async () => {
  const folder = folderWith();
  await (await openTextWriter(folder.path('a'), { encoding: 'utf-16be' })).close();
  const writer = await openTextWriter(folder.path('a'), { append: true });
  await writer.write('b');
  await writer.close();
  expect([writer.encoding, folder.hex('a')]).toEqual(['utf-16be', 'FE FF 00 62']);
});

test('wrong options leave the file alone', async () => {
  const folder = folderWith({ a: '61' });
  await expect(openTextWriter(folder.path('a'), { newline: 'cr' })).rejects.toThrow(RangeError);
  expect(folder.hex('a')).toBe('61');
});

test('the text before an unencodable character is kept', async () => {
  const folder = folderWith();
  const writer = await openTextWriter(folder.path('a'), { encoding: 'latin1' });
  const error = { code: 'ERR_UNENCODABLE', index: 1, path: folder.path('a') };
  await writer.write('a');
  await expect(writer.write('€')).rejects.toMatchObject(error);
  await expect(writer.write('b')).rejects.toMatchObject(error);
  await writer.close();
  expect(folder.hex('a')).toBe('61');
});

test('close reports half a pair at the end', async () => {
  const folder = folderWith();
  const writer = await openTextWriter(folder.path('a'));
  await writer.write('a\uD83C');
  await expect(writer.close()).rejects.toMatchObject({ code: 'ERR_UNENCODABLE', index: 1 });
  expect(folder.hex('a')).toBe('61');
});

test.runIf(existsSync('/dev/full'))('close reports a full disk', async () => {
  const writer = await openTextWriter('/dev/full');
  await writer.write('a');
  await expect(writer.close()).rejects.toMatchObject({ code: 'ENOSPC' });
});

test('an abort drops the buffer, and the next call reports it', async () => {
  const folder = folderWith();
  const controller = new AbortController();
  const writer = await openTextWriter(folder.path('a'), controller);
  await writer.write('a');
  await writer.flush();
  await writer.write('b');
  controller.abort('enough');
  await expect(writer.close()).rejects.toBe('enough');
  expect(folder.hex('a')).toBe('61');
});
