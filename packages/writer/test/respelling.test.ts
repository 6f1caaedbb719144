import { getCodec, listEncodings, traitsOf } from '@x/encodings';
import { expectEncoding, hex } from '@x/testkit';
import { createEncoder, encode } from '@x/writer';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';

const pages = listEncodings()
  .map(({ name }) => name)
  .filter((name) => /^(windows|mac|tcvn|viscii|ibm1129)/.test(name) || traitsOf(name).multiByte);

const canWrite = (text, encoding) => encode(text, { encoding, errors: 'replace' }).at(-1) !== 0x3f;

test.each([
  ['Việt Nam', 'windows-1258', '56 69 EA F2 74 20 4E 61 6D'],
  ['Trường ấm ò', 'windows-1258', '54 72 FD F5 CC 6E 67 20 E2 EC 6D 20 6F CC'],
  ['a\u0301 á', 'windows-1258', '61 EC 20 E1'],
  ['\u1E4D', 'windows-1258', '6F DE EC'],
  ['\uFB2C', 'windows-1255', 'F9 CC D1'],
  ['5 \u212B', 'windows-1252', '35 20 C5'],
  ['5 Å', 'shift_jis', '35 20 81 F0'],
  ['\u2126\u1F71', 'iso-8859-7', 'D9 DC'],
  ['〜‖¢£¬—', 'shift_jis', '81 60 81 61 81 91 81 92 81 CA 81 5C'],
  ['〜', 'euc-jp', 'A1 C1'],
  ['a〜森£b', 'iso-2022-jp', '61 1B 24 42 21 41 3F 39 21 72 1B 28 42 62'],
  ['\uE000a\uE03E\uE03F森\uE757', 'shift_jis', 'F0 40 61 F0 7E F0 80 90 58 F9 FC'],
])('%s as %s', (text, encoding, spelled) => {
  const bytes = hex(spelled);
  for (const errors of ['throw', 'replace']) {
    expect(encode(text, { encoding, errors })).toEqual(bytes);
    expectEncoding(() => createEncoder({ encoding, errors }), text, { bytes, replaced: 0 });
  }
});

test.each([
  ['ệ', 'windows-1252'],
  ['ṥ', 'windows-1258'],
  ['ﬁ', 'windows-1252'],
  ['〜', 'gbk'],
  ['£', 'euc-kr'],
  ['\uE758', 'shift_jis'],
  ['\uE000', 'euc-jp'],
])('%s has no spelling in %s', (character, encoding) => {
  const error = { code: 'ERR_UNENCODABLE', index: 1, codePoint: character.codePointAt(0) };
  expectEncoding(() => createEncoder({ encoding }), `a${character}`, { error });
});

test('the plain codecs stay exact', () => {
  expect(() => getCodec('windows-1258').encode('ệ')).toThrow('U+1EC7');
  expect(() => getCodec('shift_jis').encode('〜')).toThrow('U+301C');
  expect(() => getCodec('shift_jis').encode('\uE000')).toThrow('U+E000');
});

test('an index counts in the given text, and a replacement follows what was respelled', () => {
  const options = { encoding: 'windows-1258', newline: 'crlf' };
  const error = { code: 'ERR_UNENCODABLE', index: 3, codePoint: 0x1f335 };
  expectEncoding(() => createEncoder(options), 'ệ\nệ🌵ệ', { error });
  expectEncoding(() => createEncoder({ ...options, errors: 'replace' }), 'ệ\nệ🌵ệ', {
    bytes: hex('EA F2 0D 0A EA F2 3F EA F2'),
    replaced: 1,
  });
});

test('a long text of nothing but such characters', () => {
  const bytes = encode('ṍ'.repeat(100_000), { encoding: 'windows-1258' });
  expect(Buffer.from(bytes).toString('hex')).toBe('6fdeec'.repeat(100_000));
});

test('every user-defined code of Shift_JIS is written back', () => {
  const text = String.fromCharCode(...Array.from({ length: 1880 }, (_, at) => 0xe000 + at));
  const bytes = encode(text, { encoding: 'shift_jis' });
  expect(bytes).toHaveLength(2 * 1880);
  expect(getCodec('shift_jis').decode(bytes)).toBe(text);
  expect(iconv.decode(Buffer.from(bytes.subarray(0, 3000)), 'cp932')).toBe(text.slice(0, 1500));
});

describe('canonical equivalents', () => {
  test('every letter of Vietnamese is written as windows-1258, with the tone alone apart', () => {
    for (const vowel of 'aăâeêioôơuưyAĂÂEÊIOÔƠUƯY') {
      for (const tone of '\u0300\u0301\u0303\u0309\u0323') {
        const letter = (vowel + tone).normalize();
        const read = iconv.decode(Buffer.from(encode(letter, { encoding: 'cp1258' })), 'cp1258');
        expect([letter, vowel + tone]).toContain(read);
      }
    }
  });

  const decomposable = Array.from({ length: 0x2400 }, (_, at) => String.fromCharCode(at)).filter(
    (character) => character.normalize('NFD') !== character,
  );
  test.each(pages)('what is written as %s reads back as the same text', (encoding) => {
    const written = decomposable.filter((character) => canWrite(character, encoding));
    expect(written).toContain('\u212A');
    const read = getCodec(encoding).decode(encode(written.join(' '), { encoding }));
    expect(read.normalize()).toBe(written.join(' ').normalize());
  });
});
