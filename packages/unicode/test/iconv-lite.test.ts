// What docs/migrating.md says of iconv-lite, checked against it.
import { Readable } from 'node:stream';
import { buffer, text } from 'node:stream/consumers';
import { traitsOf } from '@x/encodings';
import { decode, encode, encodingName, getCodec, listEncodings, sniffBom } from '@x/unicode';
import {
  createDecoderTransform,
  createEncoderTransform,
  createTranscoderTransform,
} from '@x/unicode/node';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';

const hex = (spelled) => Buffer.from(spelled.replaceAll(' ', ''), 'hex');
const written = (sample, options) => Buffer.from(encode(sample, options));
const sample = 'Привет, мир';
const forms = ['utf8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'];

describe('the calls', () => {
  test.each([...forms, 'utf-16', 'utf-32'])('%s, with and without a BOM', (encoding) => {
    for (const bom of [true, false]) {
      const bytes = iconv.encode(sample, encoding, { addBOM: bom });
      expect(written(sample, { encoding, bom })).toEqual(bytes);
      expect(decode(bytes, { encoding }).text).toBe(iconv.decode(bytes, encoding));
    }
  });

  test.each(forms)('stripBOM: false, for %s and for its label without a byte order', (name) => {
    const bytes = iconv.encode(sample, name, { addBOM: true });
    expect(getCodec(name).decode(bytes)).toBe(iconv.decode(bytes, name, { stripBOM: false }));
    const label = name.replace(/[lb]e$/, '');
    expect(getCodec(sniffBom(bytes)?.encoding ?? label).decode(bytes)).toBe(
      iconv.decode(bytes, label, { stripBOM: false }),
    );
  });

  test.each(['utf-16le', 'utf-16be'])('guessing the byte order of %s', (name) => {
    const bytes = iconv.encode(sample, name);
    const candidates = ['utf-16le', 'utf-16be'];
    expect([decode(bytes, { candidates }).text, iconv.decode(bytes, 'utf-16')]).toEqual([
      sample,
      sample,
    ]);
  });

  test('streams', async () => {
    const encoding = 'win1251';
    const bytes = iconv.encode(sample, encoding);
    const through = (input, transform) => Readable.from([input]).pipe(transform);
    expect(await text(through(bytes, createDecoderTransform({ encoding })))).toBe(
      await text(through(bytes, iconv.decodeStream(encoding))),
    );
    expect(await buffer(through(sample, createEncoderTransform({ encoding })))).toEqual(
      await buffer(through(sample, iconv.encodeStream(encoding))),
    );
    expect(
      await buffer(through(bytes, createTranscoderTransform({ from: encoding, to: 'koi8-r' }))),
    ).toEqual(
      await buffer(through(bytes, iconv.decodeStream(encoding)).pipe(iconv.encodeStream('koi8-r'))),
    );
  });

  test('every label but two', () => {
    expect(iconv.encodingExists('utf8')).toBe(true); // It loads its table on first use.
    const labels = Object.keys(iconv.encodings).filter((label) => !label.startsWith('_'));
    expect(labels.filter((label) => !encodingName(label)).sort()).toEqual(['base64', 'hex']);
  });
});

describe('the differences', () => {
  test.each([
    ['00 61 00 62', 'utf-16', 'ab', '\u6100\u6200'],
    ['00 00 00 61', 'utf-32', 'a', '\uFFFD'],
    ['EF BB BF 61', 'win1252', 'ï»¿a', 'a'],
    ['00 D8 61 00', 'utf-16le', '\uD800a', '\uFFFDa'],
    ['61 00 62', 'utf-16le', 'a', 'a\uFFFD'],
    ['81', 'win1252', '\uFFFD', '\x81'],
  ])('reading %s as %s', (spelled, encoding, theirs, ours) => {
    expect(iconv.decode(hex(spelled), encoding)).toBe(theirs);
    expect(decode(hex(spelled), { encoding, errors: 'replace' }).text).toBe(ours);
  });

  test.each([
    ['a', 'utf-16le', '61 00', 'FF FE 61 00'],
    ['🌵', 'win1252', '3F 3F', '3F'],
    ['ệ', 'win1258', '3F', 'EA F2'],
    ['〜', 'shift_jis', '3F', '81 60'],
  ])('writing %s as %s', (character, encoding, theirs, ours) => {
    expect(iconv.encode(character, encoding)).toEqual(hex(theirs));
    expect(written(character, { encoding, errors: 'replace' })).toEqual(hex(ours));
  });

  test.each([
    ['win1252', 'a'],
    ['utf-7', '+/v8-a'],
    ['cesu8', '\uFEFFa'],
  ])('a BOM for %s', (encoding, theirs) => {
    expect(String(iconv.encode('a', encoding, { addBOM: true }))).toBe(theirs);
    expect(() => encode('a', { encoding, bom: true })).toThrow(RangeError);
  });

  test('no other byte of a single-byte page reads differently', () => {
    const bytes = Buffer.from([...Array(256).keys()]);
    const differing = listEncodings().flatMap(({ name }) => {
      const { form, multiByte, stateful } = traitsOf(name);
      if (form || multiByte || stateful || !iconv.encodingExists(name)) return [];
      const theirs = iconv.decode(bytes, name);
      const ours = getCodec(name).decode(bytes, { errors: 'replace' });
      const isC1 = (byte) =>
        name.startsWith('windows') && byte >> 5 === 4 && theirs[byte] === '\uFFFD';
      return [...bytes]
        .filter((byte) => theirs[byte] !== ours[byte] && !isC1(byte))
        .map((byte) => `${name} ${byte.toString(16)}`);
    });
    expect(differing).toEqual([
      'koi8-u ae',
      'koi8-u be',
      'macintosh bd',
      'macintosh db',
      'macintosh f0',
    ]);
  });
});
