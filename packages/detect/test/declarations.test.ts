import { expect, test } from 'vitest';
import { declaredEncodings, detect } from '../src/index.ts';

// The values for `<meta>` follow the prescan of the HTML Standard.
test.each([
  ['<meta name=description content="charset=koi8-r"><meta charset=windows-1251>', 'windows-1251'],
  ['<meta content="text/html; charset=koi8-r" http-equiv=Content-Type>', 'koi8-r'],
  [`<meta http-equiv="content-type" content="text/html;charset = 'koi8-r'">`, 'koi8-r'],
  ['<meta content="text/html; charset=koi8-r">', undefined],
  ['<a title="<meta charset=koi8-r>"><meta/charset="gbk"/>', 'gbk'],
  ['<meta name="a>b" charset=gbk charset=koi8-r>', 'gbk'],
  ['<meta data-charset=koi8-r><metadata charset=koi8-r>', undefined],
  ['<meta charset=nonsense><META CHARSET=" GBK ">', 'gbk'],
  ['<!--><meta charset=gbk>', 'gbk'],
  ['<!-- <meta charset=gbk>', undefined],
  ['<meta charset=x-user-defined>', 'windows-1252'],
  ['<meta charset=utf-7><meta charset=hz-gb-2312><meta charset=iso-2022-kr>', undefined],
  ['Content-Type: text/plain; format=flowed; charset=koi8-r\n\n', 'koi8-r'],
  ['From: a\r\nContent-Type: text/plain;\r\n\tcharset = "koi8-r"\r\n\r\n', 'koi8-r'],
  ['Content-Type: text/plain; name="charset=gbk"; charset=koi8-r (Russian)\n', 'koi8-r'],
  ['msgstr ""\n"Content-Type: text/plain; charset=koi8-r\\n"\n', 'koi8-r'],
  ['# Geocoding: US addresses', undefined],
  ['#coding=gbk', 'gbk'],
  ['# -*- mode: ruby; Encoding: gbk -*-', 'gbk'],
  ['# encoding: binary', undefined],
  ['# encoding: ASCII-8BIT', undefined],
])('%j declares %s', (head, encoding) => {
  expect(declaredEncodings(head)[0]).toBe(encoding);
});

test('a declaration is found at any offset, in any case', () => {
  for (let gap = 0; gap < 12; gap++) {
    for (const head of ['<META CHARSET=gbk>', '# coding: gbk']) {
      const bytes = Buffer.from(`${' '.repeat(gap)}${head}`);
      expect(detect(bytes).encoding).toBe('gbk');
      expect(detect(Buffer.concat([bytes, Buffer.alloc(5000, ' ')])).encoding).toBe('gbk');
    }
  }
});
