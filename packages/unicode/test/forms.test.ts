import { TextDecoder as StandardDecoder } from '@exodus/bytes/encoding-lite.js';
import { DecodeError, EncodeError } from '@x/codec';
import { expectDecoding, expectEncoding, hex, onBothPaths, seeded } from '@x/testkit';
import { isUtf8, utf8, utf8Length, utf8Sig } from '@x/utf8';
import { utf16, utf16be, utf16le, utf16Units } from '@x/utf16';
import { utf32, utf32be, utf32le, utf32Units } from '@x/utf32';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';

const forms = [utf8, utf16le, utf16be, utf32le, utf32be];
const replace = { errors: 'replace' };
const anyText = fc.string({
  unit: fc.oneof(
    fc.constantFrom(...'aaяя森🌵\uFEFF'),
    fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
  ),
  maxLength: 40,
  size: 'max',
});
const illFormedText = fc.string({
  unit: fc.constantFrom(...'aя森🌵', '\uD83C', '\uDF35'),
  size: 'medium',
});

/** The Encoding Standard has no UTF-32, so this is definition D90 of the Unicode Standard. */
function standardDecode(name, bytes) {
  if (!name.startsWith('utf-32'))
    return new StandardDecoder(name, { ignoreBOM: true }).decode(bytes);
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  let text = '';
  for (let at = 0; at < bytes.length; at += 4) {
    const point = at + 4 > bytes.length ? 0xd800 : view.getUint32(at, name === 'utf-32le');
    const scalar = point < 0xd800 || (point > 0xdfff && point <= 0x10ffff);
    text += String.fromCodePoint(scalar ? point : 0xfffd);
  }
  return text;
}

describe.each(forms.map((codec) => [codec.name, codec]))('%s', (name, codec) => {
  const pad = (text) => iconv.encode(text, name);

  test('every scalar value survives a round trip', () => {
    const points = Array.from({ length: 0x110000 - 0x800 }, (_, n) => (n < 0xd800 ? n : n + 0x800));
    const text = points.map((point) => String.fromCodePoint(point)).join('');
    const expected = iconv.encode(text, name);
    onBothPaths(() => {
      expect(expected.equals(codec.encode(text))).toBe(true);
      expect(codec.decode(expected) === text).toBe(true);
    });
  });

  test('good text converts alike in any chunks', () => {
    fc.assert(
      fc.property(anyText, (text) => {
        expectDecoding(() => codec.createDecoder(), pad(text), { text, replaced: 0 }, { pad });
        expectEncoding(() => codec.createEncoder(), text, { bytes: pad(text), replaced: 0 });
      }),
      { ...seeded, numRuns: 20 },
    );
  });

  test('damage is replaced as the standard says, or reported where the first U+FFFD would be', () => {
    const edits = fc.array(
      fc.tuple(
        fc.nat(),
        fc.constantFrom(0, 0x11, 0x80, 0xc0, 0xd8, 0xdc, 0xe0, 0xed, 0xf0, 0xf4, 0xff),
      ),
      { maxLength: 4 },
    );
    fc.assert(
      fc.property(anyText, edits, fc.nat(3), (source, changes, cut) => {
        const bytes = pad(source).subarray(0, -cut || undefined);
        for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
        const text = standardDecode(name, bytes);
        const [good, ...rest] = text.split('\uFFFD');
        fc.pre(rest.length > 0 && !source.includes('\uFFFD'));
        expectDecoding(() => codec.createDecoder(replace), bytes, { text, replaced: rest.length });

        const offset = pad(good).length;
        const streamed = name.startsWith('utf-32')
          ? standardDecode(name, bytes.subarray(0, bytes.length & ~3))
          : new StandardDecoder(name).decode(bytes, { stream: true });
        const code = streamed.includes('\uFFFD') ? 'ERR_MALFORMED' : 'ERR_TRUNCATED';
        expectDecoding(() => codec.createDecoder(), bytes, { text: good, error: { code, offset } });
        onBothPaths(() =>
          expect(() => codec.decode(bytes)).toThrow(expect.objectContaining({ code, offset })),
        );
      }),
      { ...seeded, numRuns: 50 },
    );
  });

  test('a lone surrogate is refused with its index, or written as U+FFFD', () => {
    fc.assert(
      fc.property(illFormedText, (text) => {
        fc.pre(!text.isWellFormed());
        const index = text.toWellFormed().indexOf('\uFFFD');
        const error = { code: 'ERR_UNENCODABLE', index, codePoint: text.charCodeAt(index) };
        expectEncoding(() => codec.createEncoder(), text, { error });
        expectEncoding(() => codec.createEncoder(replace), text, {
          bytes: pad(text.toWellFormed()),
        });
        onBothPaths(() => expect(() => codec.encode(text)).toThrow(EncodeError));
      }),
      { ...seeded, numRuns: 20 },
    );
  });

  test('long input is right wherever a block ends, and its damage has the exact offset', () => {
    for (const shift of ['', 'a', 'aa', 'aaa']) {
      const text = shift + '🌵森я🌵'.repeat(20_000);
      const good = pad(text);
      const bytes = Buffer.concat([good, hex('DC DC DC DC'), good]);
      onBothPaths(() => {
        expect(good.equals(codec.encode(text))).toBe(true);
        expect(codec.decode(good) === text).toBe(true);
        expect(() => codec.decode(bytes)).toThrow(expect.objectContaining({ offset: good.length }));
        expect(codec.decode(bytes, replace) === standardDecode(name, bytes)).toBe(true);
        expect(() => codec.encode(`${text}\uDC00`)).toThrow(
          expect.objectContaining({ index: text.length }),
        );
      });
    }
  });

  test.each([1, 100, 100_000])('the bytes of %i characters own their whole buffer', (length) => {
    const bytes = codec.encode('я'.repeat(length));
    codec.encode('z'.repeat(length));
    expect(pad('я'.repeat(length)).equals(new Uint8Array(bytes.buffer))).toBe(true);
    expect(Object.getPrototypeOf(bytes)).toBe(Uint8Array.prototype);
  });

  test('wrong arguments are refused', () => {
    expect(() => codec.decode('text')).toThrow(TypeError);
    expect(() => codec.decode(new Uint16Array(2))).toThrow(TypeError);
    expect(() => codec.encode(5)).toThrow(TypeError);
    expect(() => codec.createDecoder().write([1])).toThrow(TypeError);
    expect(() => codec.decode(hex(''), { errors: 'ignore' })).toThrow(RangeError);
  });
});

test.each([
  ['utf-8', 'EF BF BD 41 E2 82 42', '\uFFFDA', 'ERR_MALFORMED', 4, 'E2 82', '\uFFFDA\uFFFDB'],
  ['utf-8', '61 F0 9F 8C', 'a', 'ERR_TRUNCATED', 1, 'F0 9F 8C', 'a\uFFFD'],
  ['utf-16le', '00 D8 41 00', '', 'ERR_MALFORMED', 0, '00 D8', '\uFFFDA'],
  ['utf-16be', '00 41 D8 3C DF', 'A', 'ERR_TRUNCATED', 2, 'D8 3C DF', 'A\uFFFD'],
  ['utf-32le', '35 F3 01 00 5A 00', '🌵', 'ERR_TRUNCATED', 4, '5A 00', '🌵\uFFFD'],
  ['utf-32be', '00 00 D8 00', '', 'ERR_MALFORMED', 0, '00 00 D8 00', '\uFFFD'],
  ['utf-32be', '00 11 00 00', '', 'ERR_MALFORMED', 0, '00 11 00 00', '\uFFFD'],
])('%s [%s] is damaged', (name, input, text, code, offset, bytes, mended) => {
  const codec = forms.find((form) => form.name === name);
  const pad = (ascii) => iconv.encode(ascii, name);
  const error = { code, offset, bytes: hex(bytes) };
  expectDecoding(() => codec.createDecoder(), hex(input), { text, error }, { pad });
  expectDecoding(
    () => codec.createDecoder(replace),
    hex(input),
    { text: mended, replaced: 1 },
    { pad },
  );
});

test('a decoder returns the good text first, and then keeps throwing', () => {
  const decoder = utf8.createDecoder();
  expect(decoder.write(hex('61 FF 62'))).toBe('a');
  expect(() => decoder.write(hex('63'))).toThrow(
    /utf-8 at byte offset 1 \(FF\).*errors: 'replace'/,
  );
  expect(() => decoder.end()).toThrow(DecodeError);
});

test('a character may be cut across chunks', () => {
  expectDecoding(() => utf8.createDecoder(), hex('61 F0 9F 8C B5 62'), { text: 'a🌵b' });
  expectEncoding(() => utf8.createEncoder(), 'x🌵', { bytes: hex('78 F0 9F 8C B5') });
});

describe('codecs with a BOM policy', () => {
  test.each([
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
    [utf32(), '00 00 FE FF 00 00 00 51', { text: 'Q' }],
    [utf32(), 'FF FE 01 00', { text: '\u{1FEFF}' }],
    [utf8Sig, 'EF BB BF EF BB BF 61', { text: '\uFEFFa' }],
    [utf8Sig, 'FF FE', { text: '', error: { code: 'ERR_MALFORMED', offset: 0 } }],
  ])('read case %#', (codec, bytes, expected) => {
    expectDecoding(() => codec.createDecoder(), hex(bytes), expected);
  });

  test.each([
    [utf16({ endianness: 'big' }), 'møøse…', 'FE FF 00 6D 00 F8 00 F8 00 73 00 65 20 26'],
    [utf16(), '', 'FF FE'],
    [utf16({ bomPolicy: 'keep' }), 'a', '61 00'],
    [utf32(), 'Q', 'FF FE 00 00 51 00 00 00'],
    [utf8Sig, 'a', 'EF BB BF 61'],
  ])('write case %#', (codec, text, bytes) => {
    expect(codec.encode(text)).toEqual(hex(bytes));
    expectEncoding(() => codec.createEncoder(), text, { bytes: hex(bytes) });
  });

  test('show their parts, and refuse unknown options', () => {
    expect(utf32({ endianness: 'big' })).toMatchObject({ base: utf32be, bomPolicy: 'use' });
    expect(() => utf16({ endianness: 'middle' })).toThrow(RangeError);
    expect(() => utf16({ bomPolicy: 'drop' })).toThrow(RangeError);
  });
});

test('code units come in either byte order, from any alignment', () => {
  const bytes = hex('FF 00 01 02 03').subarray(1);
  expect([...utf32Units(bytes, 'little'), ...utf32Units(bytes, 'big')]).toEqual([50462976, 66051]);
  expect([...utf16Units(bytes, 'little'), ...utf16Units(bytes, 'big')]).toEqual([
    0x100, 0x302, 1, 0x203,
  ]);
  expect(() => utf16Units(hex('00'), 'big')).toThrow(RangeError);
});

test('isUtf8 and utf8Length agree with the runtime', () => {
  const long = fc.tuple(fc.oneof(anyText, illFormedText), fc.constantFrom(1, 1, 3000));
  fc.assert(
    fc.property(long, fc.nat(3), ([piece, times], cut) => {
      const text = piece.repeat(times);
      const bytes = Buffer.from(text).subarray(0, -cut || undefined);
      onBothPaths(() => {
        expect(utf8Length(text)).toBe(Buffer.byteLength(text));
        expect(isUtf8(bytes)).toBe(Buffer.from(bytes.toString()).equals(bytes));
      });
    }),
    seeded,
  );
});
