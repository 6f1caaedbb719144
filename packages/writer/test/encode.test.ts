import { getCodec } from '@x/encodings';
import { expectEncoding, hex, seeded } from '@x/testkit';
import { createEncoder, createEncodeSink, encode } from '@x/writer';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';

function expectBytes(text, options, bytes, replaced = 0) {
  expect(encode(text, options)).toEqual(hex(bytes));
  expectEncoding(() => createEncoder(options), text, { bytes: hex(bytes), replaced });
}

/** What a sink emits for the chunks, and the error that stops it. */
function emitted(chunks, options) {
  const bytes = [];
  const sink = createEncodeSink(options, (view) => bytes.push(...view));
  try {
    for (const chunk of chunks) sink.write(chunk);
    sink.end();
    return { bytes: Uint8Array.from(bytes) };
  } catch (error) {
    return { bytes: Uint8Array.from(bytes), index: error.index };
  }
}

describe('bytes and byte order marks', () => {
  test.each([
    ['x🌵', undefined, '78 F0 9F 8C B5'],
    ['møøse…', { encoding: 'utf-16be' }, 'FE FF 00 6D 00 F8 00 F8 00 73 00 65 20 26'],
    ['森', { encoding: 'iso-2022-jp' }, '1B 24 42 3F 39 1B 28 42'],
    ['a', { encoding: 'utf-16' }, 'FF FE 61 00'],
    ['a', { encoding: 'utf-16', bom: false }, '61 00'],
    ['a', { encoding: getCodec('utf-32'), bom: true }, 'FF FE 00 00 61 00 00 00'],
    ['a', { encoding: 'utf-32be' }, '00 00 FE FF 00 00 00 61'],
    ['a', { encoding: 'utf-8-sig' }, 'EF BB BF 61'],
    ['a', { encoding: 'utf-8-sig', bom: false }, '61'],
    ['a', { bom: true }, 'EF BB BF 61'],
    ['', { encoding: 'utf-16le' }, 'FF FE'],
    ['\uFEFFa', { encoding: 'utf-16le' }, 'FF FE FF FE 61 00'],
    ['€', { encoding: 'windows-1252', bom: false }, '80'],
    ['\n', { encoding: 'ibm037', newline: 'crlf' }, '0D 25'],
  ])('%j with %j', (text, options, bytes) => {
    expectBytes(text, options, bytes);
    expect(emitted(text.split(''), options)).toEqual({ bytes: hex(bytes) });
  });

  test('a character that the encoding lacks is an error or one question mark', () => {
    const options = { encoding: 'windows-1252' };
    const error = { code: 'ERR_UNENCODABLE', index: 1, codePoint: 0x1f335 };
    expect(() => encode('?🌵z', options)).toThrow(expect.objectContaining(error));
    expectEncoding(() => createEncoder(options), '?🌵z', { error });
    expectBytes('?🌵z', { ...options, errors: 'replace' }, '3F 3F 7A', 1);
    expectBytes('a\uD83C', { errors: 'replace' }, '61 EF BF BD', 1);
  });

  test('a sink emits all that precedes an error, in the right shift state', () => {
    const expected = { bytes: hex('1B 24 42 3F 39 1B 28 42 61'), index: 2 };
    expect(emitted(['森', 'a☃'], { encoding: 'iso-2022-jp' })).toEqual(expected);
  });

  test("a codec of the caller's own works", () => {
    const { scheme: _, ...own } = getCodec('utf-16be');
    expect(emitted(['a'], { encoding: own })).toEqual({ bytes: hex('FE FF 00 61') });
  });
});

describe('newline', () => {
  test.each([
    ['keep', '61 0D 0A 62 0A 63 0D 0D 0A'],
    ['lf', '61 0A 62 0A 63 0A 0A'],
    ['crlf', '61 0D 0A 62 0D 0A 63 0D 0A 0D 0A'],
  ])('%s', (newline, bytes) => expectBytes('a\r\nb\nc\r\r\n', { newline }, bytes));

  test('bytes, and the index of an error, do not depend on the chunks', () => {
    const unit = fc.constantFrom('\r', '\n', '\r\n', 'é', '\u2028', '🌵', '🌵', 'a', '\uD83C');
    const texts = fc.string({ unit, maxLength: 12 });
    const property = fc.property(texts, fc.constantFrom('lf', 'crlf'), (text, newline) => {
      const lone = text.search(/\p{Surrogate}/u);
      const rewritten = text.split(/\r\n|\r|\n/).join(newline === 'lf' ? '\n' : '\r\n');
      const expected =
        lone < 0
          ? { bytes: iconv.encode(rewritten, 'utf-16be', { addBOM: true }) }
          : { error: { code: 'ERR_UNENCODABLE', index: lone } };
      expectEncoding(() => createEncoder({ encoding: 'utf-16be', newline }), text, expected);
    });
    fc.assert(property, { ...seeded, numRuns: 200 });
  });
});

test.each([
  [[1], TypeError],
  [[hex('61'), { newline: 'lf' }], TypeError],
  [['a', 'utf-16le'], TypeError],
  [['a', null], TypeError],
  [['a', { encoding: 1252 }], TypeError],
  [['a', { bom: 'yes' }], TypeError],
  [['a', { newline: 'cr' }], RangeError],
  [['a', { errors: 'ignore' }], RangeError],
  [['a', { encoding: 'latin1', bom: true }], /iso-8859-1 has no byte order mark/],
  [['a', { encoding: 'utf-9' }], expect.objectContaining({ code: 'ERR_UNKNOWN_ENCODING' })],
  [['a', { signal: AbortSignal.abort() }], expect.objectContaining({ name: 'AbortError' })],
])('encode refuses %j', (parameters, error) => {
  expect(() => encode(...parameters)).toThrow(error);
});
