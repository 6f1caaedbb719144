import { hex } from '@x/testkit';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { readText } from '../src/index.ts';

const sent = (bytes, type) => new Response(bytes, { headers: { 'content-type': type } });
const textOf = async (source, options?) => (await readText(source, options)).text;

test.each([
  ['gbk', '{"dir":"目录"}', 'gbk'],
  ['euc-kr', '치킨', 'euc-kr'],
  ['windows-1251', 'Ні', 'windows-1251'],
  ['iso-8859-1', 'Müller café', 'utf-8'],
  ['iso-8859-1', '© 2024', 'utf-8'],
  ['iso-8859-1', '20 °C', 'utf-8'],
  ['iso-8859-1', 'ok 👍', 'utf-8'],
  ['gbk', 'café · 20 °C', 'utf-8'],
  ['gbk', '你好', 'utf-8'],
  ['windows-1251', 'да', 'utf-8'],
  ['ibm037', 'This page is plain ASCII.', 'utf-8'],
  ['binary', '“©”', 'windows-1252'],
  ['utf-8', '{"name":"café"}', 'windows-1252'],
  ['utf-8', '昨天晚上下了大雪，通往北京的道路全部关闭了。', 'gbk'],
  ['utf-7', 'Ungültig', 'utf-7'],
])('charset=%s over %s in %s gives that text', async (charset, text, saved) => {
  expect(await textOf(sent(iconv.encode(text, saved), `text/plain; charset=${charset}`))).toBe(
    text,
  );
});

test.each([
  ['ibm037', 'C8 85 93 93 96 5A', 'Hello!'],
  ['ibm500', 'C8 85 93 93 96 4F', 'Hello!'],
  ['ibm273', 'D4 81 A1', 'Maß'],
  ['ibm037', 'C0 7F 81 7F 7A BA F1 BB D0', '{"a":[1]}'],
])('charset=%s reads the EBCDIC of %s', async (charset, bytes, text) => {
  expect(await textOf(sent(hex(bytes), `text/plain; charset=${charset}`))).toBe(text);
});

test('a cut character under charset=utf-8 is damage', async () => {
  const cut = () => sent(hex('69 74 E2 80 22 7D'), 'application/json; charset=utf-8');
  await expect(readText(cut())).rejects.toMatchObject({ code: 'ERR_MALFORMED', offset: 2 });
  expect(await textOf(cut(), { errors: 'replace' })).toBe('it\uFFFD"}');
});

// The values follow "extract a MIME type" in the Fetch Standard.
test.each([
  ['text/plain; name="a;charset=koi8-r"; charset=utf-8', 'utf-8'],
  ['text/plain;charset=gbk;charset=koi8-r', 'gbk'],
  ['text/plain;charset="g\\bk" trailing', 'gbk'],
  ['TEXT/PLAIN; CHARSET=GBK', 'gbk'],
  ['text/plain;charset=;charset=gbk', 'gbk'],
  ['text/plain;charset =gbk', 'utf-8'],
  ['text/plain;x="a,b";charset=gbk', 'gbk'],
  ['text/html;charset=gbk, text/html;x=y', 'gbk'],
  ['text/html;charset=gbk, text/html;charset=koi8-r', 'koi8-r'],
  ['text/plain;charset=gbk, text/html', 'utf-8'],
  ['text/plain;charset=gbk, */*, nonsense', 'gbk'],
  ['nonsense;charset=gbk', 'utf-8'],
])('the header %s gives %s', async (type, encoding) => {
  expect((await readText(sent(hex('61'), type))).encoding).toBe(encoding);
});

describe('in the text', () => {
  test.each([
    ['<?xml version="1.0" encoding="GBK"?><m>谢谢</m>', 'gbk'],
    ['# encoding: binary\n©', 'utf-8'],
    ['<meta charset=utf-7>a +AOk- b', 'utf-8'],
    ['Date: 1 May 2001 10:00 +0200\nContent-Type: text/plain; charset=utf-7\n\nok', 'utf-8'],
  ])('%j is read from %s', async (text, saved) => {
    expect(await textOf(iconv.encode(text, saved))).toBe(text);
  });

  test.each([0, 100_000])('a mail declares UTF-7 for text %i bytes on', async (gap) => {
    const head = `Content-Type: text/plain; charset=utf-7\n\n${' '.repeat(gap)}`;
    const bytes = Buffer.from(`${head}Ung+APw-ltig`);
    expect(await textOf(new Blob([bytes]).stream())).toBe(`${head}Ungültig`);
  });
});
