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
  ['[A]', pages.ibm1047, 'AD C1 BD'],
  ['Maß', pages.ibm273, 'D4 81 A1'],
  ['ß€', pages.ibm1141, 'A1 9F'],
  ['ąćęłńóśźż', pages.mazovia, '86 8D 91 92 A4 A2 9E A6 A7'],
  ['ĄĆĘŁŃÓŚŹŻ╔', pages.mazovia, '8F 95 90 9C A5 A3 98 A0 A1 C9'],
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

/** The bytes that are a second code for a character, and the one that GNU iconv writes for it. */
const twins = {
  'armscii-8': { 164: 0x29, 165: 0x28, 169: 0x2e, 171: 0x2c, 172: 0x2d },
  ibm1161: { 160: 0xe8, 219: 0xe9, 220: 0xea, 221: 0xeb },
};

test.each(codecs)('$name writes back every byte that it reads, and never U+FFFD', (codec) => {
  const table = singleByteTable(codec.name);
  const mapped = everyByte.filter((byte) => table[byte] !== '\uFFFD');
  const usualByte = (byte) => twins[codec.name]?.[byte] ?? byte;
  onBothPaths(() => {
    expect(codec.decode(everyByte, replace)).toBe(table);
    expect(codec.encode(codec.decode(mapped))).toEqual(mapped.map(usualByte));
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
