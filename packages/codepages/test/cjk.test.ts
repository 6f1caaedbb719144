import { big5, eucJp, eucKr, gb18030, gbk, iso2022Jp, shiftJis } from '@x/codepages';
import { expectDecoding, expectEncoding, hex, onBothPaths } from '@x/testkit';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';

const replace = { errors: 'replace' } as const;
const pad = (ascii: string) => new TextEncoder().encode(ascii);

describe('decoding', () => {
  test.each([
    ['森林¥', gbk, 'C9 AD C1 D6 81 30 84 36'],
    ['€ for the lone byte 80', gbk, '80', '€'],
    ['森', iso2022Jp, '1B 24 42 3F 39 1B 28 42'],
    ['Roman and katakana modes', iso2022Jp, '1B 28 4A 5C 7E 1B 28 49 36 1B 28 42', '¥‾ｶ'],
    ['a backslash as a trail byte', shiftJis, '95 5C 5C', '表\\'],
    ['a user-defined character', shiftJis, 'F0 40', '\uE000'],
    ['JIS X 0212', eucJp, '8F B0 A1', '丂'],
    ['a code of two code points', big5, '88 62', '\u00CA\u0304'],
    ['a genuine U+FFFD, which is no damage', gb18030, '84 31 A4 37', '\uFFFD'],
    ['the last code point', gb18030, 'E3 32 9A 35', '\u{10FFFF}'],
  ])('%s', (title, codec, bytes, text = title) => {
    for (const options of [undefined, replace]) {
      expectDecoding(
        () => codec.createDecoder(options),
        hex(bytes),
        { text, replaced: 0 },
        { pad },
      );
    }
  });

  test.each([
    ['a lead byte spares the ASCII after it', shiftJis, '82 22', 'ERR_MALFORMED', '82', '\uFFFD"'],
    ['a lead byte takes any other byte', eucKr, 'B0 FF', 'ERR_MALFORMED', 'B0 FF', '\uFFFD'],
    ['a lead byte at the end', big5, 'A4', 'ERR_TRUNCATED', 'A4', '\uFFFD'],
    ['a byte that leads nothing, at the end', big5, 'FF', 'ERR_MALFORMED', 'FF', '\uFFFD'],
    ['two bytes of three', eucJp, '8F B0', 'ERR_TRUNCATED', '8F B0', '\uFFFD'],
    ['three bytes of four', gb18030, '81 30 84', 'ERR_TRUNCATED', '81 30 84', '\uFFFD'],
    ['a broken four-byte code', gb18030, '81 30 41', 'ERR_MALFORMED', '81', '\uFFFD0A'],
    ['past U+10FFFF', gb18030, 'E3 32 9A 36', 'ERR_MALFORMED', 'E3 32 9A 36', '\uFFFD'],
    ['a cut escape', iso2022Jp, '1B 24', 'ERR_TRUNCATED', '1B', '\uFFFD$'],
    ['an unknown escape', iso2022Jp, '1B 24 41', 'ERR_MALFORMED', '1B', '\uFFFD$A'],
  ])('%s', (_, codec, tail, code, damaged, replaced) => {
    const bytes = hex(`61 ${tail}`);
    const error = { code, offset: 1, bytes: hex(damaged) };
    expectDecoding(() => codec.createDecoder(), bytes, { text: 'a', error });
    expectDecoding(() => codec.createDecoder(replace), bytes, {
      text: `a${replaced}`,
      replaced: 1,
    });
  });
});

describe('encoding', () => {
  test.each([
    ['ends in ASCII mode', iso2022Jp, '森', '1B 24 42 3F 39 1B 28 42'],
    ['writes nothing for no text', iso2022Jp, '', ''],
    ['widens half-width katakana', iso2022Jp, 'ｶ', '1B 24 42 25 2B 1B 28 42'],
    ['takes the standard look-alikes', shiftJis, '¥‾−', '5C 7E 81 7C'],
    ['takes the standard choice of two codes', big5, '十', 'A4 51'],
    ['has a euro sign of one byte', gbk, '€', '80'],
    ['has a euro sign of two bytes', gb18030, '€', 'A2 E3'],
  ])('%s', (_, codec, text, bytes) => {
    expectEncoding(() => codec.createEncoder(), text, { bytes: hex(bytes), replaced: 0 });
  });

  test.each([
    ['a four-byte code', gbk, '¥'],
    ['JIS X 0212', eucJp, '丂'],
    ['HKSCS', big5, '\u43F0'],
    ['a user-defined character', shiftJis, '\uE000'],
    ['an escape', iso2022Jp, '\x1b'],
  ])('refuses %s', (_, codec, character) => {
    const error = { code: 'ERR_UNENCODABLE', index: 1, codePoint: character.codePointAt(0) };
    expectEncoding(() => codec.createEncoder(), `a${character}`, { error });
  });
});

test.each([
  [big5, '繁體中文 text\n'],
  [eucJp, '日本語のｶﾅ text\n'],
  [eucKr, '한국어 똠 text\n'],
  [gb18030, '简体中文 ไทย 🌵 text\n'],
  [gbk, '简体中文 text\n'],
  [shiftJis, '日本語のｶﾅ text\n'],
])('a long text agrees with iconv-lite: %#', (codec, line) => {
  for (const text of [line.repeat(9000), 'x'.repeat(70_000) + line, 'x'.repeat(300)]) {
    const bytes = iconv.encode(text, codec.name);
    expect(bytes.equals(codec.encode(text))).toBe(true);
    onBothPaths(() => expect(codec.decode(bytes) === text).toBe(true));
    const damaged = Buffer.concat([bytes, hex('FF')]);
    expect(() => codec.decode(damaged)).toThrow(expect.objectContaining({ offset: bytes.length }));
  }
});

test.each([gbk, iso2022Jp])('$name returns bytes that no later call overwrites', (codec) => {
  const bytes = codec.encode('ab');
  codec.encode('cd');
  expect(new Uint8Array(bytes.buffer)).toEqual(hex('61 62'));
});

test('gb18030 has room for four bytes a unit', () => {
  expect(gb18030.encode('¥'.repeat(40_000)).length).toBe(160_000);
});

test('long Latin-1 text is not taken for ASCII', () => {
  expect(gbk.encode('é'.repeat(300))).toEqual(hex('A8 A6 '.repeat(300).trim()));
});

test('iso-2022-jp has room for a switch at every character', () => {
  const text = '森¥'.repeat(40_000);
  const bytes = iso2022Jp.encode(text);
  expect(bytes.length).toBe(9 * 40_000 + 3);
  expect(iso2022Jp.decode(bytes) === text).toBe(true);
});

test('iso-2022-jp keeps the mode of each input apart', () => {
  const decoder = iso2022Jp.createDecoder();
  const encoder = iso2022Jp.createEncoder();
  expect(decoder.write(hex('1B 24 42'))).toBe('');
  expect(encoder.write('森')).toEqual(hex('1B 24 42 3F 39'));
  expect(iso2022Jp.decode(hex('3F 39'))).toBe('?9');
  expect(iso2022Jp.encode('a')).toEqual(hex('61'));
  expect(decoder.write(hex('3F 39'))).toBe('森');
  expect(encoder.end()).toEqual(hex('1B 28 42'));
});
