import { hzGb2312, iso2022Kr } from '@x/codepages';
import { expectDecoding, expectEncoding, seeded } from '@x/testkit';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';

const replace = { errors: 'replace' } as const;
const bytesOf = (latin1: string) => new Uint8Array(Buffer.from(latin1, 'latin1'));

// The bytes are those of GNU iconv for ISO-2022-KR, and of Python for HZ.
test.each([
  ['한글', iso2022Kr, '\x1b$)C\x0eGQ1[\x0f'],
  ['a한 글\n한', iso2022Kr, '\x1b$)Ca\x0eGQ\x0f \x0e1[\x0f\n\x0eGQ\x0f'],
  ['', iso2022Kr, ''],
  ['中文', hzGb2312, '~{VPND~}'],
  ['a~中 文\n中', hzGb2312, 'a~~~{VP~} ~{ND~}\n~{VP~}'],
  ['剥', hzGb2312, '~{0~~}'],
])('%j both ways: %#', (text, codec, bytes) => {
  expectDecoding(() => codec.createDecoder(), bytesOf(bytes), { text });
  expectEncoding(() => codec.createEncoder(), text, { bytes: bytesOf(bytes) });
});

test.each([
  ['no header', iso2022Kr, '\x0eGQ\x0f', '한'],
  ['two headers', iso2022Kr, '\x1b$)Ca\n\x1b$)Cb', 'a\nb'],
  ['a space among pairs', iso2022Kr, '\x0eGQ 1[\x0f', '한 글'],
  ['a line that does not return to ASCII', iso2022Kr, '\x0eGQ\r\nab', '한\r\nab'],
  ['a continued line', hzGb2312, '~{VP~}~\n~{ND~}~\r\n.', '中文.'],
])('%s is read', (_, codec, bytes, text) => {
  expectDecoding(() => codec.createDecoder(), bytesOf(bytes), { text });
});

test.each([
  ['a byte beyond ASCII', iso2022Kr, 'a\xC7b', 'ERR_MALFORMED', 1, 'a\uFFFDb'],
  ['an escape of ISO-2022-JP', iso2022Kr, 'a\x1b$B', 'ERR_MALFORMED', 1, 'a\uFFFD$B'],
  ['a cut header', iso2022Kr, '\x1b$)', 'ERR_TRUNCATED', 0, '\uFFFD'],
  ['half a pair', iso2022Kr, '\x0eGQ1\x0fa', 'ERR_MALFORMED', 3, '한\uFFFDa'],
  ['a cut pair', hzGb2312, '~{VPN', 'ERR_TRUNCATED', 4, '中\uFFFD'],
  ['a pair with no character', hzGb2312, '~{*!VP~}', 'ERR_MALFORMED', 2, '\uFFFD中'],
  ['a single tilde', hzGb2312, 'a~b', 'ERR_MALFORMED', 1, 'a\uFFFDb'],
])('%s is damage', (_, codec, bytes, code, offset, replaced) => {
  const text = replaced.split('\uFFFD')[0];
  expectDecoding(() => codec.createDecoder(), bytesOf(bytes), { text, error: { code, offset } });
  expectDecoding(() => codec.createDecoder(replace), bytesOf(bytes), { text: replaced });
});

test.each([
  ['a syllable that only Windows has', iso2022Kr, '똠'],
  ['a shift', iso2022Kr, '\x0e'],
  ['a character that only GBK has', hzGb2312, '體'],
  ['private use', hzGb2312, '\uE000'],
])('%s is not written', (_, codec, character) => {
  const error = { code: 'ERR_UNENCODABLE', index: 1 };
  expectEncoding(() => codec.createEncoder(), `中${character}`, { error });
});

test.each([
  [iso2022Kr, 'euc-kr', '\x1b$)C\x0e', '\x0f', 8226],
  [hzGb2312, 'cp936', '~{', '~}', 7445],
])('every pair is what iconv-lite has in EUC: %#', (codec, euc, before, after, least) => {
  let [pairs, text] = ['', ''];
  for (let pointer = 0; pointer < 94 * 94; pointer++) {
    const pair = [0x21 + Math.floor(pointer / 94), 0x21 + (pointer % 94)];
    const character = iconv.decode(Buffer.from(pair.map((byte) => byte | 0x80)), euc);
    if (/[\uE000-\uF8FF\uFFFD]/.test(character)) continue;
    pairs += String.fromCharCode(...pair);
    text += character;
  }
  expect(text.length).toBeGreaterThanOrEqual(least);
  const bytes = bytesOf(before + pairs.repeat(5) + after);
  expect(codec.decode(bytes) === text.repeat(5)).toBe(true);
  expect(Buffer.compare(codec.encode(text.repeat(5)), bytes)).toBe(0);
});

test.each([iso2022Kr, hzGb2312])('$name finds the same damage in any chunks', (codec) => {
  const unit = fc.constantFrom('\x1b$)C', '\x1b$', '~{', '~}', 'GQ', ...'\x0e\x0f~*\r\n \xC7');
  const property = fc.property(fc.string({ unit, maxLength: 16, size: 'max' }), (latin1) => {
    const text = codec.decode(bytesOf(latin1), replace);
    expectDecoding(() => codec.createDecoder(replace), bytesOf(latin1), { text });
  });
  fc.assert(property, seeded);
});
