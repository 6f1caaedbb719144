import { deepEqual, equal, match, rejects } from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { openTextFile, readFileLinesSync, readTextFile } from '@x/reader/node';
import { transcodeFile } from '@x/transcode/node';
import { appendTextFile, openTextWriter, writeTextFile, writeTextFileSync } from '@x/writer/node';
import { enter, read, servePipe, system, text, wide } from './folder.ts';

test('this is Windows', () => equal(process.platform, 'win32'));

test('a file is written, appended to, read and converted', async () => {
  enter();
  writeTextFileSync('Мир.txt', text, { encoding: 'utf-16' });
  await appendTextFile('Мир.txt', 'more');
  deepEqual([...readFileLinesSync('Мир.txt')], [text.trim(), 'more']);
  const reader = await openTextFile('Мир.txt');
  await reader.seek(wide.length);
  equal(await reader.readLine(), 'more');
  await reader.close();
  await transcodeFile('Мир.txt', 'Мир.txt', { backup: true, skipUnchanged: true });
  deepEqual([read('Мир.txt'), fs.readdirSync('.')], [`${text}more`, ['Мир.txt', 'Мир.txt.bak']]);
});

test('50 writes at once to one file all succeed, and one of them stands', async () => {
  enter({ a: 'old' });
  await Promise.all(Array.from({ length: 50 }, (_, n) => writeTextFile('a', `write ${n}`)));
  match(read('a'), /^write \d+$/);
  deepEqual(fs.readdirSync('.'), ['a']);
});

test('a write waits for a scanner that holds the file, but not for ever', async () => {
  enter({ a: 'old' });
  const held = fs.openSync('a', 'r');
  await rejects(writeTextFile('a', 'new'), { code: /^E(?:PERM|BUSY|ACCES)$/ });
  deepEqual([read('a'), fs.readdirSync('.')], ['old', ['a']]);
  setTimeout(() => fs.closeSync(held), 200);
  await writeTextFile('a', 'new');
  equal(read('a'), 'new');
});

test('a file that changes meanwhile is left alone', async () => {
  enter({ a: wide });
  const onProgress = (bytesRead: number) => void (bytesRead === 0 && fs.appendFileSync('a', 'x\0'));
  await rejects(transcodeFile('a', 'A', { onProgress }), { code: 'ERR_FILE_CHANGED' });
  deepEqual([fs.statSync('a').size, fs.readdirSync('.')], [wide.length + 2, ['a']]);
});

test('a failed append is taken back', async () => {
  enter({ a: 'old' });
  await rejects(appendTextFile('a', ['a'.repeat(3e6), '\uD800.']), { code: 'ERR_UNENCODABLE' });
  equal(read('a'), 'old');
});

test('a hidden file stays hidden, and another stays in sight', async () => {
  enter({ a: 'old and long', b: 'old' });
  system('attrib', '+h', 'a');
  await Promise.all([writeTextFile('a', 'new'), writeTextFile('b', 'new')]);
  const isHidden = (name: string) => /^[ A-Z]*H[ A-Z]* [A-Z]:/.test(system('attrib', name));
  deepEqual([read('a'), isHidden('a'), isHidden('b')], ['new', true, false]);
  await (await openTextWriter('a')).close();
  equal(read('a'), '');
});

test('paths may be long, on a drive, or from its working folder', async () => {
  const folder = enter();
  const deep = `${'folder\\'.repeat(50)}c`;
  fs.mkdirSync(deep.slice(0, -1), { recursive: true });
  for (const path of [`${folder.slice(0, 2)}a`, `\\\\?\\${folder}\\b`, deep]) {
    await writeTextFile(path, text);
    equal((await readTextFile(path)).text, text);
  }
  deepEqual(fs.readdirSync('.'), ['a', 'b', 'folder']);
});

test('NUL is a device', async () => {
  enter();
  await writeTextFile('NUL', text);
  deepEqual(fs.readdirSync('.'), []);
});

test('a named pipe is opened once', async () => {
  const [input, output] = [await servePipe(wide), await servePipe()];
  await transcodeFile(input.path, output.path);
  equal(await output.received, text);
});
