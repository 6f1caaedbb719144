import { hex } from '@x/testkit';
import { Utf16Text, utf16, utf16be, utf16le, utf16Units } from '@x/utf16';
import { describe, expect, test } from 'vitest';
import { testBomPolicies, testForm } from '../../testkit/suites/form.ts';
import { sample, testGrowableText } from '../../testkit/suites/growable-text.ts';

describe('utf-16le', () => {
  testForm(utf16le, [['00 D8 41 00', '', 'ERR_MALFORMED', 0, '00 D8', '\uFFFDA']]);
});

describe('utf-16be', () => {
  testForm(utf16be, [['00 41 D8 3C DF', 'A', 'ERR_TRUNCATED', 2, 'D8 3C DF', 'A\uFFFD']]);
});

describe('utf16()', () => {
  testBomPolicies({
    reads: [
      [utf16(), 'FF FE 0D 67', { text: '服' }],
      [utf16(), 'FE FF 52 A1', { text: '务' }],
      [utf16(), 'FE FF 00 6B FE FF 00 6D', { text: 'k\uFEFFm' }],
      [utf16(), 'FF FE', { text: '' }],
      [utf16(), '61 00', { text: 'a' }],
      [utf16(), 'FF FE 00 00 61 00', { text: '\0a' }],
      [utf16(), 'EF BB BF 61', { text: '\uBBEF\u61BF' }],
      [utf16(), 'FF FE 61 00 00 DC', { text: 'a', error: { code: 'ERR_MALFORMED', offset: 4 } }],
      [utf16({ endianness: 'big' }), '00 61', { text: 'a' }],
      [utf16({ endianness: 'big', bomPolicy: 'keep' }), 'FF FE 61 00', { text: '\uFFFE\u6100' }],
      [utf16({ bomPolicy: 'require' }), '68 56', { text: '', error: { code: 'ERR_MISSING_BOM' } }],
    ],
    writes: [
      [utf16({ endianness: 'big' }), 'møøse…', 'FE FF 00 6D 00 F8 00 F8 00 73 00 65 20 26'],
      [utf16(), '', 'FF FE'],
      [utf16({ bomPolicy: 'keep' }), 'a', '61 00'],
    ],
  });

  test('refuses unknown options', () => {
    expect(() => utf16({ endianness: 'middle' })).toThrow(RangeError);
    expect(() => utf16({ bomPolicy: 'drop' })).toThrow(RangeError);
  });
});

test('code units come in either byte order, from any alignment', () => {
  const bytes = hex('FF 00 01 02 03').subarray(1);
  expect([...utf16Units(bytes, 'little'), ...utf16Units(bytes, 'big')]).toEqual([
    0x100, 0x302, 1, 0x203,
  ]);
  expect(() => utf16Units(hex('00'), 'big')).toThrow(RangeError);
});

describe('Utf16Text', () => {
  testGrowableText(
    Utf16Text,
    14,
    Uint16Array.from(sample.split(''), (unit) => unit.charCodeAt(0)),
  );
});
