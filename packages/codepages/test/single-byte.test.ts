import * as pages from '@x/codepages';
import { expectDecoding, expectEncoding, hex, onBothPaths } from '@x/testkit';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';

const { singleByteTable } = pages;
const replace = { errors: 'replace' } as const;
const everyByte = Uint8Array.from({ length: 256 }, (_, byte) => byte);
const codecs = Object.values(pages).filter((codec) => singleByteTable(codec.name));

test.each([
  ['„ja“ …', pages.windows1252, '84 6A 61 93 20 85'],
  ['Мир', pages.macCyrillic, '8C E8 F0'],
  ['OK', pages.ibm037, 'D6 D2'],
  ['[¤]', pages.ibm037, 'BA 9F BB'],
  ['[€]', pages.ibm1140, 'BA 9F BB'],
  ['[¤]', pages.ibm500, '4A 9F 5A'],
  ['╔ı', pages.ibm850, 'C9 D5'],
  ['╔€', pages.ibm858, 'C9 D5'],
  ['\u066A', pages.ibm864, '25'],
  ['\x80ÿ', pages.iso8859_1, '80 FF'],
  ['\x80ğ', pages.iso8859_9, '80 F0'],
  ['\x80ก', pages.iso8859_11, '80 A1'],
  ['a\uF780\uF7FF', pages.userDefined, '61 80 FF'],
])('%j both ways: %#', (text, codec, bytes) => {
  expectDecoding(() => codec.createDecoder(), hex(bytes), { text });
  expectEncoding(() => codec.createEncoder(), text, { bytes: hex(bytes) });
});

test('a character that the page lacks is an error, or one question mark of that page', () => {
  const error = { code: 'ERR_UNENCODABLE', index: 1, codePoint: 0x1f335 };
  expectEncoding(() => pages.windows1252.createEncoder(), '?🌵z', { error });
  const replaced = (bytes: string) => ({ bytes: hex(bytes), replaced: 1 });
  expectEncoding(() => pages.windows1252.createEncoder(replace), '?🌵z', replaced('3F 3F 7A'));
  expectEncoding(() => pages.ibm037.createEncoder(replace), '?🌵z', replaced('6F 6F A9'));
});

test.each([pages.usAscii, pages.iso8859_1, pages.iso8859_9, pages.iso8859_11])(
  '$name has no euro sign',
  (codec) => {
    expect(() => codec.encode('€')).toThrow(expect.objectContaining({ code: 'ERR_UNENCODABLE' }));
  },
);

test.each([pages.usAscii, pages.windows1253, pages.iso8859_6])('$name has no byte AA', (codec) => {
  const error = { code: 'ERR_MALFORMED', offset: 1, bytes: hex('AA') };
  expectDecoding(() => codec.createDecoder(), hex('61 AA 62'), { text: 'a', error });
});

test.each(codecs)('$name writes back every byte that it reads, and never U+FFFD', (codec) => {
  const table = singleByteTable(codec.name);
  const mapped = everyByte.filter((byte) => table[byte] !== '\uFFFD');
  onBothPaths(() => {
    expect(codec.decode(everyByte, replace)).toBe(table);
    expect(codec.encode(codec.decode(mapped))).toEqual(mapped);
    expect(() => codec.encode('\uFFFD')).toThrow('U+FFFD');
  });
});

// The Encoding Standard fills some holes with C1 controls, which iconv-lite leaves unmapped.
test.each(codecs.filter(({ name }) => /^(windows|iso)-/.test(name) && iconv.encodingExists(name)))(
  '$name agrees with iconv-lite on the bytes that iconv-lite maps',
  (codec) => {
    const mapped = everyByte.filter(
      (byte) => iconv.decode(Buffer.of(byte), codec.name) !== '\uFFFD',
    );
    expect(codec.decode(mapped)).toBe(iconv.decode(Buffer.from(mapped), codec.name));
  },
);

test.each(['shift_jis', 'utf-8', 'cp1252', 'constructor', '__proto__'])(
  '%s has no table',
  (name) => {
    expect(singleByteTable(name)).toBeUndefined();
  },
);
