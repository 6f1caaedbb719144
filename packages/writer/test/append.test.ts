import { appendFileSync, symlinkSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { readTextFile } from '@x/reader/node';
import { hex } from '@x/testkit';
import { appendTextFile } from '@x/writer/node';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { folderWith, long, stalling } from './files.ts';

const german = 'Müller grüßt die schöne Straße. Größe, Übung und Äpfel für später.\n';
const russian = 'Вчера вечером мы долго гуляли по старому городу и говорили о книгах.\n';
const polish = 'Łódź, Wałęsa, świeży sąd\n';
const asciiLines = 'plain text\n'.repeat(30_000);
const declared = '<?xml version="1.0" encoding="ISO-8859-15"?><p>';
const bytesOf = (text, encoding) => iconv.encode(text, encoding);

test.each([
  ['FE FF 00 61', 'b', {}, 'FE FF 00 61 00 62'],
  ['FE FF 00 61', 'b', { encoding: 'utf-16', bom: true }, 'FE FF 00 61 00 62'],
  ['FF FE', 'b', {}, 'FF FE 62 00'],
  ['FF FE 00 00', 'b', {}, 'FF FE 00 00 62 00 00 00'],
  ['FF FE 3C D8 35 DF', '\n', { newline: 'crlf' }, 'FF FE 3C D8 35 DF 0D 00 0A 00'],
  ['EF BB BF', 'é', { encoding: 'utf-8' }, 'EF BB BF C3 A9'],
  ['', 'b', { encoding: 'utf-16be' }, 'FE FF 00 62'],
  ['61', 'é', {}, '61 C3 A9'],
  ['61', 'é', { encoding: 'utf-8-sig' }, '61 C3 A9'],
  ['61', 'é', { encoding: 'ibm850' }, '61 82'],
  ['61 00', 'b', { encoding: 'utf-16le' }, '61 00 62 00'],
  ['00 6C 00 6F 00 67 00 0A', 'b', {}, '00 6C 00 6F 00 67 00 0A 00 62'],
  ['00 6C 00 6F 00 67 00 0A', 'b', { encoding: 'utf-16' }, '00 6C 00 6F 00 67 00 0A 00 62'],
  ['1B 24 42 3F 39 1B 28 42', '森', {}, '1B 24 42 3F 39 1B 24 42 3F 39 1B 28 42'],
  ['1B 24 42 3F 39 1B 28 42', 'a', {}, '1B 24 42 3F 39 1B 28 42 61'],
  ['1B 24 42 3F 39 1B 28 42', '', {}, '1B 24 42 3F 39 1B 28 42'],
  ['1B 24 42 3F 39 1B 28 42 61', 'b', {}, '1B 24 42 3F 39 1B 28 42 61 62'],
  ['1B 24 42 3F 39 1B 28 4A 0A', '\\', {}, '1B 24 42 3F 39 1B 28 4A 0A 1B 28 42 5C'],
  ['1B 24 42 3F 39', 'a', {}, '1B 24 42 3F 39 1B 28 42 61'],
  ['1B 24 42 3F 39 1B 28', 'a', { errors: 'replace' }, '1B 24 42 3F 39 1B 28 42 3F 61'],
  ['FF FE 61 00 62', 'c', { errors: 'replace' }, 'FF FE 61 00 FD FF 63 00'],
  ['EF BB BF E2 82', 'c', { errors: 'replace' }, 'EF BB BF E2 82 63'],
])('%s with %j and %j', async (old, text, options, expected) => {
  const folder = folderWith({ a: old });
  await appendTextFile(folder.path('a'), text, options);
  expect(folder.hex('a')).toBe(expected);
});

test.each([
  ['German', german, 'windows-1252', 'schön €'],
  ['Russian', russian, 'koi8-r', 'Мир'],
  ['a declaration', declared, 'iso-8859-15', '€</p>'],
  ['German after much ASCII', asciiLines + german, 'windows-1252', 'schön'],
  ['Polish long after German', german + asciiLines + polish, 'windows-1250', 'świeży'],
])('follows a file of %s, as a read does', async (_, old, encoding, text) => {
  for (const options of [{}, { encoding }]) {
    const folder = folderWith({ a: bytesOf(old, encoding) });
    const read = await readTextFile(folder.path('a'));
    const result = await appendTextFile(folder.path('a'), text, options);
    expect(folder.bytes('a').equals(bytesOf(old + text, encoding))).toBe(true);
    expect(result).toEqual({ encoding: read.encoding, bom: false, replaced: 0 });
  }
});

test.each([
  ['UTF-16BE', hex('FE FF 00 61'), 'utf-16le'],
  ['UTF-16LE', hex('FF FE 61 00'), 'utf-32'],
  ['marked UTF-8', hex('EF BB BF 61'), 'windows-1252'],
  ['unmarked UTF-16', bytesOf('log ok\n', 'utf-16le'), 'utf-8'],
  ['unmarked UTF-16', bytesOf('log ok\n', 'utf-16le'), 'utf-16be'],
  ['ASCII', hex('61 0A'), 'utf-16le'],
  ['ASCII', hex('61 0A'), 'ibm037'],
  ['UTF-8', bytesOf('café\n', 'utf-8'), 'windows-1252'],
  ['UTF-8 after much ASCII', bytesOf(asciiLines + german, 'utf-8'), 'windows-1252'],
  ['windows-1252', bytesOf(german, 'windows-1252'), 'utf-8'],
  ['windows-1251', bytesOf(russian, 'windows-1251'), 'koi8-r'],
])('a file of %s refuses another encoding (%#)', async (_, old, encoding) => {
  const folder = folderWith({ a: old });
  const error = { code: 'ERR_ENCODING_MISMATCH', path: folder.path('a') };
  await expect(appendTextFile(folder.path('a'), 'b', { encoding })).rejects.toMatchObject(error);
  expect(folder.bytes('a').equals(old)).toBe(true);
});

test.each([
  ['FF FE 61 00 62', undefined, { code: 'ERR_TRUNCATED', offset: 4 }],
  ['FE FF 00 61 D8 3C', undefined, { code: 'ERR_TRUNCATED', offset: 4 }],
  ['FF FE 00 00 61 00', undefined, { code: 'ERR_TRUNCATED', offset: 4 }],
  ['E6 A3 AE E6 9E 97 E5 B1', undefined, { code: 'ERR_TRUNCATED', offset: 6 }],
  ['EF BB BF E6 A3 AE FF E5 B1', 'utf-8', { code: 'ERR_TRUNCATED', offset: 7 }],
  [`${'C9 AD C1 D6 '.repeat(2000)}C9`, 'gbk', { code: 'ERR_TRUNCATED', offset: 8000 }],
  ['74 6D 70 0A 6F 00 75 00 74 00 0D 00 0A 00', undefined, { code: 'ERR_AMBIGUOUS', offset: 4 }],
  ['89 50 4E 47 0D 0A 1A 0A 00 00 00 0D 49 48 44 52', undefined, { code: 'ERR_BINARY' }],
])('a file that cannot be continued is refused (%#)', async (old, encoding, error) => {
  const folder = folderWith({ a: old });
  await expect(appendTextFile(folder.path('a'), 'b', { encoding })).rejects.toMatchObject(error);
  expect(folder.hex('a')).toBe(old);
});

test('appends that race on a missing file keep their order and write one BOM', async () => {
  const folder = folderWith();
  symlinkSync('a', folder.path('link'));
  const append = (text) => appendTextFile(folder.path('link'), text, { encoding: 'utf-16le' });
  await Promise.allSettled([...'\uDC00abc'].map(append));
  expect(folder.hex('a')).toBe('FF FE 61 00 62 00 63 00');
});

test('a failure or an abort takes back what was appended', async () => {
  const files = { plain: '61', shifted: '1B 24 42 3F 39 1B 28 42' };
  const folder = folderWith(files);
  for (const path of ['plain', 'shifted', 'missing'].map(folder.path)) {
    const failing = appendTextFile(path, [long, '\uDC00']);
    await expect(failing).rejects.toMatchObject({ index: long.length });
    const controller = new AbortController();
    const text = stalling(long, () => controller.abort('enough'));
    await expect(appendTextFile(path, text, controller)).rejects.toBe('enough');
  }
  expect(Object.fromEntries(folder.names().map((name) => [name, folder.hex(name)]))).toEqual(files);
});

test("a failure does not take back another writer's text", async () => {
  const folder = folderWith({ a: '61' });
  function* text() {
    appendFileSync(folder.path('a'), 'z');
    yield '\uDC00';
  }
  await expect(appendTextFile(folder.path('a'), text())).rejects.toThrow('lone surrogate');
  expect(folder.hex('a')).toBe('61 7A');
});

test('a FIFO is written and never read', async () => {
  const fifo = folderWith().fifo('pipe');
  const [text] = await Promise.all([readFile(fifo, 'utf8'), appendTextFile(fifo, 'é')]);
  expect(text).toBe('é');
});

test.each(['', '\n'])(
  'the end of one long line, closed by %j, contradicts an encoding',
  async (end) => {
    const folder = folderWith({ a: Buffer.from(`${'a'.repeat(70_000)} Grüße${end}`) });
    const appending = appendTextFile(folder.path('a'), 'é', { encoding: 'windows-1252' });
    await expect(appending).rejects.toMatchObject({ code: 'ERR_ENCODING_MISMATCH' });
  },
);

test.each([
  ['utf-7', 'a+APw-', 'b', 'a+APw-b'],
  ['utf-7', 'a+APw', 'b', 'a+APw-b'],
  ['utf-7', 'a+APw\n', '-', 'a+APw\n-'],
  ['utf-7-imap', 'a&APw', 'ü', 'a&APw-&APw-'],
  ['iso646-jp', '\\100', '¥', '\\100\\'],
  ['hz-gb-2312', '~{VP ND', 'b', '~{VP ND~}b'],
  ['iso-2022-kr', '\x1b$)C\x0eGQ\x0f', '글', '\x1b$)C\x0eGQ\x0f\x1b$)C\x0e1[\x0f'],
  ['iso-2022-kr', '\x1b$)C\x0eGQ', 'b', '\x1b$)C\x0eGQ\x0f\x1b$)Cb'],
])('an append in %s to %j starts in ASCII', async (encoding, before, text, after) => {
  const path = folderWith({ file: Buffer.from(before) }).path('file');
  await appendTextFile(path, text, { encoding });
  expect(await readFile(path, 'latin1')).toBe(after);
});

test.each([
  ['utf-7', 'a+', 'a\uFFFDb'],
  ['utf-7', 'a+AP', 'a\uFFFDb'],
  ['utf-7', 'a+AOl', 'aé\uFFFDb'],
  ['hz-gb-2312', '~{VPN', '中?b'],
  ['hz-gb-2312', 'a~', 'a?b'],
  ['cesu-8', 'a\xED\xA0\xBD\xED', 'a\uFFFDb'],
])(
  '%s that ends inside a character, as %j does, is refused or mended',
  async (encoding, cut, text) => {
    const path = folderWith({ file: Buffer.from(cut, 'latin1') }).path('file');
    const truncated = { code: 'ERR_TRUNCATED' };
    await expect(appendTextFile(path, 'b', { encoding })).rejects.toMatchObject(truncated);
    await appendTextFile(path, 'b', { encoding, errors: 'replace' });
    expect((await readTextFile(path, { encoding, errors: 'replace' })).text).toBe(text);
  },
);
