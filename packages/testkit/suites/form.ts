// What UTF-8, UTF-16 and UTF-32 must all do. Each package runs it on its own codecs.
import { TextDecoder as StandardDecoder } from '@exodus/bytes/encoding-lite.js';
import { EncodeError } from '@x/codec';
import { anyBytes, expectDecoding, expectEncoding, hex, onBothPaths, seeded } from '@x/testkit';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';

const replace = { errors: 'replace' };
export const anyText = fc.string({
  unit: fc.oneof(
    fc.constantFrom(...'aaяя森🌵\uFEFF'),
    fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
  ),
  maxLength: 40,
  size: 'max',
});
export const illFormedText = fc.string({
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

/** Tests a plain codec. A row of `damaged` is an input, the text before the error, the error, and the text under `replace`. */
export function testForm(codec, damaged) {
  const { name } = codec;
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

  test.each(anyBytes(pad('яя🌵')))('%s is taken for its bytes', (_kind, bytes) => {
    onBothPaths(() => {
      expect([codec.decode(bytes), codec.createDecoder().write(bytes)]).toEqual(['яя🌵', 'яя🌵']);
    });
  });

  test('wrong arguments are refused', () => {
    expect(() => codec.decode('text')).toThrow(TypeError);
    expect(() => codec.encode(5)).toThrow(TypeError);
    expect(() => codec.createDecoder().write([1])).toThrow(TypeError);
    expect(() => codec.decode(hex(''), { errors: 'ignore' })).toThrow(RangeError);
  });

  test.each(damaged)('[%s] is damaged', (input, text, code, offset, bytes, mended) => {
    const error = { code, offset, bytes: hex(bytes) };
    expectDecoding(() => codec.createDecoder(), hex(input), { text, error }, { pad });
    expectDecoding(
      () => codec.createDecoder(replace),
      hex(input),
      { text: mended, replaced: 1 },
      { pad },
    );
  });
}

/** Tests codecs with a BOM policy, on rows of a codec, its input and the right result. */
export function testBomPolicies({ reads, writes }) {
  test.each(reads)('read case %#', (codec, bytes, expected) => {
    expectDecoding(() => codec.createDecoder(), hex(bytes), expected);
  });

  test.each(writes)('write case %#', (codec, text, bytes) => {
    expect(codec.encode(text)).toEqual(hex(bytes));
    expectEncoding(() => codec.createEncoder(), text, { bytes: hex(bytes) });
  });
}
