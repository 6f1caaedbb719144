import { gzipSync } from 'node:zlib';
import { getCodec, hints } from '@x/encodings';
import { createDecoder, decode } from '@x/reader';
import { expectDecoding, hex } from '@x/testkit';
import { describe, expect, test } from 'vitest';
import { bytesOf, inChunks, thrownBy } from './fixtures.ts';

describe('byte order marks and Unicode forms', () => {
  test.each([
    ['FF FE 0D 67', {}, '服', 'utf-16le', true],
    ['FE FF 52 A1', {}, '务', 'utf-16be', true],
    ['FE FF 00 6B FE FF 00 6D', {}, 'k\uFEFFm', 'utf-16be', true],
    ['FF FE 00 00 51 00 00 00', {}, 'Q', 'utf-32le', true],
    ['FF FE 00 4E', {}, '一', 'utf-16le', true],
    ['FF FE', {}, '', 'utf-16le', true],
    ['', {}, '', 'utf-8', false],
    ['EF BB BF 61', { encoding: 'utf-16be' }, 'a', 'utf-8', true],
    ['FF FE 00 00 51 00 00 00', { encoding: hints.windows }, 'Q', 'utf-32le', true],
    ['FF FE 61 00', { encoding: 'utf-16be', bomPolicy: 'keep' }, '\uFFFE\u6100', 'utf-16be', false],
    ['FF FE 61 00', { bomPolicy: 'keep' }, '\uFEFFa', 'utf-16le', false],
    ['FE FF 00 61', { encoding: 'utf-16' }, 'a', 'utf-16be', true],
    ['61 00', { encoding: 'utf-16' }, 'a', 'utf-16le', false],
    ['EF BB BF EF BB BF', { encoding: 'utf-8-sig' }, '\uFEFF', 'utf-8', true],
    ['EF BB BF 61', { encoding: 'utf-8-sig', bomPolicy: 'keep' }, '\uFEFFa', 'utf-8', false],
    ['6C 00 6F 00 67 00 20 00 6F 00 6B 00 0A 00', {}, 'log ok\n', 'utf-16le', false],
    ['61 F0 9F 8C B5 62', { encoding: 'utf-8' }, 'a🌵b', 'utf-8', false],
    ['84 6A 61 93 20 85', { encoding: 'cp1252' }, '„ja“ …', 'windows-1252', false],
    ['C9 AD C1 D6 81 30 84 36', { encoding: 'gbk' }, '森林¥', 'gbk', false],
    ['8C E8 F0', { encoding: 'MacCyrillic' }, 'Мир', 'x-mac-cyrillic', false],
    ['D6 D2', { encoding: getCodec('ibm037') }, 'OK', 'ibm037', false],
  ])('%s with %j', (spelled, options, text, encoding, bom) => {
    expectDecoding(() => createDecoder(options), hex(spelled), { text });
    expect(decode(hex(spelled), options)).toMatchObject({ text, encoding, bom, replaced: 0 });
  });

  test.each([
    ['utf-8', 'EF BF BD 41 E2 82 42', '\uFFFDA', 'ERR_MALFORMED', 4, '\uFFFDA\uFFFDB'],
    ['utf-16le', '00 D8 41 00', '', 'ERR_MALFORMED', 0, '\uFFFDA'],
    ['utf-32le', '35 F3 01 00 5A 00', '🌵', 'ERR_TRUNCATED', 4, '🌵\uFFFD'],
    ['utf-32be', '00 00 D8 00', '', 'ERR_MALFORMED', 0, '\uFFFD'],
    ['utf-32be', '00 11 00 00', '', 'ERR_MALFORMED', 0, '\uFFFD'],
    ['auto', 'EF BB BF 61 FF', 'a', 'ERR_MALFORMED', 4, 'a\uFFFD'],
  ])('damage in %s %s', (encoding, spelled, text, code, offset, mended) => {
    const bytes = hex(spelled);
    expectDecoding(() => createDecoder({ encoding }), bytes, { text, error: { code, offset } });
    expectDecoding(() => createDecoder({ encoding, errors: 'replace' }), bytes, {
      text: mended,
      replaced: 1,
    });
  });

  test('require refuses input without a mark', () => {
    expectDecoding(() => createDecoder({ bomPolicy: 'require' }), hex('68 56'), {
      text: '',
      error: { code: 'ERR_MISSING_BOM' },
    });
  });

  test.each([{}, { bomPolicy: 'keep' }])('a mark decides at once, with %j', (options) => {
    const decoder = createDecoder(options);
    expect(decoder.info).toBeUndefined();
    expect(decoder.write(hex('FE FF 00 61 00'))).toMatch(/a$/);
    expect(decoder.info).toMatchObject({ encoding: 'utf-16be', evidence: 'bom', confidence: 1 });
  });
});

describe('detection', () => {
  const xml = '<?xml version="1.0" encoding="ISO-8859-15"?><p>€</p>';
  const candidates = ['iso-8859-2', 'windows-1250'];

  test.each([
    [hex('6A 61 6C 61 70 65 C3 B1 6F'), {}, 'jalapeño', 'utf-8'],
    [hex('1B 24 42 3F 39 1B 28 42'), {}, '森', 'iso-2022-jp'],
    [hex('9C 77 69 65 BF 79 20 73 B9 64'), { candidates }, 'świeży sąd', 'windows-1250'],
    [bytesOf(xml, 'iso-8859-15'), {}, xml, 'iso-8859-15'],
  ])('case %#', (bytes, options, text, encoding) => {
    expect(decode(bytes, options)).toMatchObject({ text, encoding });
  });

  test.each([
    ['windows-1252', `${'a'.repeat(70_000)}Müller, Straße, Größe`],
    ['windows-1250', `Müller, Straße, Größe${' '.repeat(70_000)}Łódź, Wałęsa, świeży sąd`],
  ])('%s that shows only after 64 KiB', (encoding, text) => {
    const bytes = bytesOf(text, encoding);
    for (const size of [1, 61, 65_535, 65_536, 70_001, bytes.length]) {
      const decoder = createDecoder();
      const pieces = Array.from(inChunks(bytes, size), decoder.write);
      expect(pieces.join('') + decoder.end()).toBe(text);
      expect(decoder.info.encoding).toBe(encoding);
    }
  });

  const damaged = Buffer.concat([bytesOf('Rämâ Gaçnärö Fa'), hex('EB 0A')]);
  const appended = Buffer.concat([bytesOf('tmp\n'), bytesOf('out\r\n', 'utf-16le')]);

  test.each([
    [hex('E6 A3 AE E6 9E 97 E5 B1'), { code: 'ERR_TRUNCATED', offset: 6, encoding: 'utf-8' }],
    [damaged, { code: 'ERR_MALFORMED', offset: 20, encoding: 'utf-8' }],
    [
      appended,
      {
        code: 'ERR_AMBIGUOUS',
        reason: 'two-encodings',
        offset: 4,
        message: expect.stringMatching(/UTF-16 starts/),
      },
    ],
    [hex('89 50 4E 47 0D 0A 1A 0A 00 00 00 0D 49 48 44 52'), { code: 'ERR_BINARY' }],
    [hex('50 4B 03 04 14 00 00 00 08 00 21 00'), { code: 'ERR_BINARY' }],
    [gzipSync('some text'), { code: 'ERR_BINARY' }],
  ])('refusal %#', (bytes, error) => {
    expect(thrownBy(() => decode(bytes))).toMatchObject(error);
  });

  test('replaced adds up across a late change of codec', () => {
    const bytes = Buffer.concat([bytesOf(`${'x\n'.repeat(40_000)}Größe, Maße, Füße`), hex('FF')]);
    const result = decode(bytes, { errors: 'replace' });
    expect(result).toMatchObject({ encoding: 'utf-8', replaced: 1 });
  });
});

describe('flush', () => {
  test('releases complete lines, and keeps the decision open', () => {
    const decoder = createDecoder();
    expect(decoder.write(bytesOf('one\ntw'))).toBe('');
    expect(decoder.flush()).toBe('one\n');
    expect(decoder.write(bytesOf('o\nMüller, Straße, Größe\n', 'windows-1252'))).toBe('two\nM');
    expect(decoder.flush()).toBe('');
    expect(decoder.end()).toBe('üller, Straße, Größe\n');
  });

  test.each([
    [bytesOf('señal\nmás'), 'señal\n'],
    [bytesOf('log ok\r\nnext', 'utf-16le'), 'log ok\r\n'],
    [bytesOf('log ok\n', 'utf-16le').subarray(0, -1), ''],
    [bytesOf('fine\nGröße\n', 'windows-1252'), 'fine\n'],
    [bytesOf('no end'), ''],
    [hex('1B 24 42 3F 39 1B 28 42 0A'), '森\n'],
    [gzipSync('a\nb\n', { level: 0 }), ''],
  ])('case %#', (bytes, released) => {
    const decoder = createDecoder();
    expect(decoder.write(bytes) + decoder.flush()).toBe(released);
  });
});

describe('wrong arguments', () => {
  test.each([
    [{ encoding: 5 }, TypeError],
    [{ errors: 'ignore' }, RangeError],
    [{ bomPolicy: 'drop' }, RangeError],
    [{ minConfidence: 90 }, RangeError],
    [{ minConfidence: '1' }, TypeError],
    [{ candidates: 'gbk' }, TypeError],
    [{ candidates: [] }, RangeError],
    [{ language: 7 }, TypeError],
    [{ maxBytes: -1 }, RangeError],
    ['utf-8', TypeError],
  ])('%j', (options, kind) => {
    expect(() => decode(hex('EF BB BF'), options)).toThrow(kind);
  });

  test('an unknown label fails before any input', () => {
    for (const options of [{ encoding: 'utf-9' }, { candidates: ['utf-9'] }]) {
      expect(thrownBy(() => createDecoder(options)).code).toBe('ERR_UNKNOWN_ENCODING');
    }
  });

  test('text is not bytes', () => {
    expect(() => decode('text')).toThrow(TypeError);
    expect(() => createDecoder().write('text')).toThrow(TypeError);
  });
});
