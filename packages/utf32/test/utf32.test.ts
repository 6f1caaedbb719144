import { hex } from '@x/testkit';
import { Utf32Text, utf32, utf32be, utf32le, utf32Units } from '@x/utf32';
import { describe, expect, test } from 'vitest';
import { testBomPolicies, testForm } from '../../testkit/suites/form.ts';
import { points, sample, testGrowableText } from '../../testkit/suites/growable-text.ts';

describe('utf-32le', () => {
  testForm(utf32le, [['35 F3 01 00 5A 00', '🌵', 'ERR_TRUNCATED', 4, '5A 00', '🌵\uFFFD']]);
});

describe('utf-32be', () => {
  testForm(utf32be, [
    ['00 00 D8 00', '', 'ERR_MALFORMED', 0, '00 00 D8 00', '\uFFFD'],
    ['00 11 00 00', '', 'ERR_MALFORMED', 0, '00 11 00 00', '\uFFFD'],
  ]);
});

describe('utf32()', () => {
  testBomPolicies({
    reads: [
      [utf32(), '00 00 FE FF 00 00 00 51', { text: 'Q' }],
      [utf32(), 'FF FE 01 00', { text: '\u{1FEFF}' }],
    ],
    writes: [[utf32(), 'Q', 'FF FE 00 00 51 00 00 00']],
  });

  test('shows its parts', () => {
    expect(utf32({ endianness: 'big' })).toMatchObject({ base: utf32be, bomPolicy: 'use' });
  });
});

test('code units come in either byte order, from any alignment', () => {
  const bytes = hex('FF 00 01 02 03').subarray(1);
  expect([...utf32Units(bytes, 'little'), ...utf32Units(bytes, 'big')]).toEqual([50462976, 66051]);
});

describe('Utf32Text', () => {
  testGrowableText(Utf32Text, 13, Uint32Array.from(points));
});

test('Utf32Text is indexed by code point', () => {
  const text = new Utf32Text(sample);
  expect([text.at(6), text.at(-1), text.at(13)]).toEqual([0x1d11e, 0x64, undefined]);
  expect([text.slice(6, 9), text.slice(-5), text.slice(9, 2)].map(String)).toEqual([
    '𝄞 w',
    'world',
    '',
  ]);
});
