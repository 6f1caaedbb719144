import {
  createByteFinder,
  markLineEnds,
  onPath,
  singleByteScheme,
  transcodeRun,
  utf8Scheme,
  utf16Scheme,
  utf32Scheme,
} from '@x/kernels';
import { onBothPaths, seeded } from '@x/testkit';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { writeUnits } from '../src/strings.ts';

const everyByte = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
const page = (name) => singleByteScheme(name, () => iconv.decode(everyByte, name));
const unicode = [
  utf8Scheme(),
  ...[true, false].flatMap((little) => [utf16Scheme(little), utf32Scheme(little)]),
];
const pages = [page('windows-1251'), page('koi8-r')];
const text = fc.string({
  unit: fc.oneof(
    fc.constantFrom(...'a\0я森🌵'),
    fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
  ),
  size: 'medium',
});
const russian = fc.string({ unit: fc.constantFrom(...'ab \0Мирёж'), size: 'medium' });

// A kernel that declined good input would go unnoticed elsewhere: the plain loop would step in.
test.each([...unicode.map((s) => [s.name, s, text]), ...pages.map((s) => [s.name, s, russian])])(
  'the %s kernels take all good input themselves',
  (name, { form }, texts) => {
    fc.assert(
      fc.property(texts, (sample) => {
        const bytes = iconv.encode(sample, name);
        expect(form.kernelDecode(bytes)).toBe(sample.length);
        writeUnits(sample, 0, sample.length);
        expect(form.kernelEncode(sample.length)).toBe(bytes.length);
      }),
      seeded,
    );
  },
);

test('the UTF-8 kernel judges every lead and second byte as the runtime does', () => {
  const { form } = utf8Scheme();
  const decoder = new TextDecoder();
  const wrong = [];
  for (let pair = 0; pair < 0x10000; pair++) {
    for (const tail of [[], [0x80], [0xbf, 0x80], [0x80, 0x80, 0x80]]) {
      const bytes = Uint8Array.of(...Array(pair % 19).fill(0x61), pair >> 8, pair & 0xff, ...tail);
      const decoded = decoder.decode(bytes);
      const expected = Buffer.from(decoded).equals(bytes) ? decoded.length : -1;
      if (form.kernelDecode(bytes) !== expected) wrong.push(bytes);
    }
  }
  expect(wrong.slice(0, 3)).toEqual([]);
});

test('transcodeRun converts between any two schemes as iconv-lite does', () => {
  const scheme = (list) => fc.constantFrom(...list);
  const all = [...unicode, ...pages];
  const cases = fc.oneof(
    fc.tuple(scheme(unicode), scheme(unicode), text),
    fc.tuple(scheme(all), scheme(all), russian),
  );
  fc.assert(
    fc.property(cases, ([from, to, sample]) =>
      onBothPaths(() => {
        const bytes = iconv.encode(sample, from.name);
        expect(transcodeRun(from, to, bytes, 0, bytes.length)).toEqual({
          output: new Uint8Array(iconv.encode(sample, to.name)),
          stop: bytes.length,
          units: sample.length,
        });
      }),
    ),
    { ...seeded, numRuns: 300 },
  );
});

test.each(['森', '\uFFFD', '\u0100', '🌵'])(
  'transcodeRun declines %s for a page that lacks it',
  (lacking) => {
    const bytes = Buffer.from(`Мир${lacking}`);
    onBothPaths(() =>
      expect(transcodeRun(unicode[0], pages[0], bytes, 0, bytes.length)).toBeUndefined(),
    );
  },
);

test('a byte finder agrees with findIndex', () => {
  const members = fc.array(fc.nat(255), { maxLength: 4 });
  fc.assert(
    fc.property(members, fc.uint8Array({ size: 'large' }), fc.nat(40), (set, bytes, start) =>
      onBothPaths(() => {
        const expected = bytes.findIndex((byte, at) => at >= start && set.includes(byte));
        expect(createByteFinder(set)(bytes, start)).toBe(expected);
      }),
    ),
    seeded,
  );
  const far = new Uint8Array(200_000).fill(0x61).fill(0, 199_999);
  expect(onPath('kernel', () => createByteFinder([0])(far))).toBe(199_999);
});

test('line ends are marked where a regular expression finds them', () => {
  // U+0A0D, U+010A and U+FF0D hold the bytes of CR and LF.
  const unit = fc.constantFrom(...'\r\n\r\na\0\u0a0d\u010a\uff0d', '\ud800');
  const check = (sample) =>
    onBothPaths(() => {
      const ends = [...sample.matchAll(/[\r\n]/g)];
      const marks = ends.map(({ 0: end, index }) => 2 * index + (end === '\n' ? 1 : 0));
      expect([...markLineEnds(sample)]).toEqual([...marks, 2 * sample.length]);
    });
  fc.assert(fc.property(fc.string({ unit, size: 'medium' }), check), seeded);
  for (const length of [32767, 32768, 32769]) check('\n'.repeat(length));
});
