import { hex } from '@x/testkit';
import { describe, expect, test } from 'vitest';
import { detect, detectAll, weigh } from '../src/index.ts';
import { read, save, sentences } from './samples.ts';

const latin1 = (text: string) => Buffer.from(text, 'latin1');
const russian = 'Вчера вечером снег засыпал все дороги';

describe('declarations', () => {
  test.each([
    '<?xml version="1.0" encoding="ISO-8859-15"?><p>',
    "<!doctype html><meta charset='latin9'>",
    '<META HTTP-EQUIV="Content-Type" CONTENT="text/html; charset=iso-8859-15">',
    '<!-- <meta charset="koi8-r"> --><meta charset=iso-8859-15>',
    '@charset "iso-8859-15";',
    '#!/usr/bin/python\n# -*- coding: iso-8859-15-unix -*-\n',
    '# vim: set fileencoding=iso-8859-15 :\n',
    'Subject: x\nContent-Type: text/plain; charset="ISO-8859-15"\n\n',
  ])('%j is honoured', (head) => {
    for (const body of ['\xa4</p>', 'plain']) {
      const found = detect(latin1(head + body));
      expect(found).toMatchObject({ encoding: 'iso-8859-15', evidence: 'declaration' });
      expect(found.confidence).toBeGreaterThanOrEqual(0.9);
    }
  });

  test.each([
    ['iso-8859-1', 'café', 'windows-1252', 'iso-8859-1'],
    ['iso-8859-1', '“café”', 'windows-1252', 'windows-1252'],
    ['windows-1252', '¤', 'windows-1252', 'windows-1252'],
    ['us-ascii', 'café', 'windows-1252', 'windows-1252'],
    ['iso-8859-3', 'ĉiuĵaŭde', 'iso-8859-3', 'iso-8859-3'],
    ['gb2312', '森林😀', 'gb18030', 'gb18030'],
    ['utf-8', russian, 'windows-1251', 'windows-1251'],
    ['latin1', russian, 'windows-1251', 'windows-1251'],
    [
      'koi8-r',
      `${russian}. ${russian.toUpperCase()} Мария Иванова, Ярославль, Москва`,
      'ibm866',
      'ibm866',
    ],
    ['windows-1252', 'café', 'utf-8', 'utf-8'],
    ['utf-16', 'plain', 'utf-8', 'utf-8'],
    ['no-such-thing', 'café', 'windows-1252', 'windows-1252'],
  ])('%s over %s saved as %s gives %s', (declared, text, saved, encoding) => {
    const inside = detect(save(`<meta charset="${declared}"><p>${text}</p>`, saved));
    const [outside] = weigh(save(`<p>${text}</p>`, saved), { declared }).readings;
    for (const found of [inside, outside]) {
      expect(found.encoding).toBe(encoding);
      expect(found.confidence).toBeGreaterThanOrEqual(0.9);
    }
  });

  test('one that is only talked about is none', () => {
    expect(detect(latin1('Notes\n\nSet encoding=koi8-r in the file.\n')).encoding).toBe('utf-8');
  });
});

describe('candidates', () => {
  test('are the only answers, under any label', () => {
    const bytes = hex('9C 77 69 65 BF 79 20 73 B9 64');
    const all = detectAll(bytes, { candidates: ['Latin2', 'CP1250'] });
    expect(all[0].encoding).toBe('windows-1250');
    expect(all[0].confidence).toBeGreaterThanOrEqual(0.9);
    expect(['windows-1250', 'iso-8859-2']).toEqual(
      expect.arrayContaining(all.map(({ encoding }) => encoding)),
    );
    expect(detect(latin1('plain'), { candidates: ['utf-16', 'sjis'] }).encoding).toBe('shift_jis');
    expect(detect(save('plain', 'utf-16be'), { candidates: ['utf-16', 'sjis'] }).encoding).toBe(
      'utf-16be',
    );
  });

  test.each([
    ['ibm865', 'Søren købte rødgrød på færgen'],
    ['ibm869', sentences.find(([, names]) => names.includes('1253'))[0]],
    ['iso-8859-16', 'Știința și țara în care trăiești'],
  ])('may be outside the default set: %s', (encoding, text) => {
    const candidates = ['windows-1252', 'windows-1251', 'windows-1253', 'ibm437', encoding];
    expect(read(save(text, encoding), { candidates }).text).toBe(text);
  });

  test('may be EBCDIC', () => {
    const bytes = hex('C8 85 93 93 96 40 A3 88 85 99 85 6B 40 A6 96 99 93 84 15');
    expect(detect(bytes, { candidates: ['utf-8', 'windows-1252', 'ibm037'] }).encoding).toBe(
      'ibm037',
    );
  });

  test('give no confidence where none of them fits', () => {
    expect(detect(save(russian, 'windows-1251'), { candidates: ['utf-8'] })).toMatchObject({
      encoding: 'utf-8',
      confidence: 0,
    });
    expect(detect(Buffer.from(russian), { candidates: ['windows-1251'] }).confidence).toBeLessThan(
      0.5,
    );
  });
});

describe('language', () => {
  test.each([
    ['pl', 'Michał', 'windows-1250'],
    ['pl_PL.ISO-8859-2', 'Michał', 'windows-1250'],
    ['ru-RU', 'Ян', 'windows-1251'],
    ['kk', 'Ян', 'windows-1251'],
    ['lt', 'Eglė', 'windows-1257'],
    ['he', '₪50', 'windows-1255'],
    ['zh-TW', '龍', 'big5'],
    ['zh', '李娜', 'gbk'],
    ['sr@latin', 'čaj', 'windows-1250'],
  ])('%s settles %s', (language, text, encoding) => {
    const found = detect(save(text, encoding), { language });
    expect(found.encoding).toBe(encoding);
    expect(found.confidence).toBeGreaterThanOrEqual(0.9);
  });

  test('chooses among names for the same text', () => {
    expect(detect(latin1('M\xfcller'), { language: 'hu' }).encoding).toBe('windows-1250');
  });

  test('yields to plain evidence', () => {
    expect(detect(save(russian, 'koi8-r'), { language: 'de' }).encoding).toBe('koi8-r');
  });
});

test('a partial sample may end inside a CJK character', () => {
  const bytes = save('王小明的时间', 'gbk').subarray(0, -1);
  expect(detect(bytes, { partial: true }).encoding).toBe('gbk');
  expect(detect(bytes, { partial: true }).confidence).toBeGreaterThan(0.9);
});

test('wrong arguments are refused', () => {
  const bytes = hex('61');
  expect(() => detect('text')).toThrow(TypeError);
  expect(() => detect(bytes, 'utf-8')).toThrow(TypeError);
  expect(() => detect(bytes, { candidates: 'gbk' })).toThrow(TypeError);
  expect(() => detect(bytes, { candidates: [] })).toThrow(RangeError);
  expect(() => detect(bytes, { partial: 'yes' })).toThrow(TypeError);
  expect(() => detect(bytes, { language: 7 })).toThrow(TypeError);
  expect(() => detect(bytes, { language: 'not a tag' })).toThrow(RangeError);
  expect(() => detect(bytes, { candidates: ['windows-1525'] })).toThrow(
    expect.objectContaining({ code: 'ERR_UNKNOWN_ENCODING' }),
  );
});
