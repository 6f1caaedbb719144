import { seeded } from '@x/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { countByte, createOddByteFinder, createOddUnitFinder, onPath } from '../src/index.ts';

const raw = (text) => Buffer.from(text, 'latin1');
const inPage = createOddByteFinder(true, {
  letters: Array.from({ length: 256 }, (_, byte) => byte >= 0xc0),
  places: new Uint8Array(256).fill(0b1000, 0x84, 0x85),
});
const inUtf8 = createOddByteFinder(false);
const [inLittle, inBig] = [true, false].map(createOddUnitFinder);

/** Every odd place, once both paths have been seen to agree. */
function placesIn(find, bytes, step) {
  const [kernel, plain] = ['kernel', 'plain'].map((path) =>
    onPath(path, () => {
      const places = [];
      const end = bytes.length - (bytes.length % step);
      for (let at = find(bytes, 0, end); at >= 0; at = find(bytes, at + step, end)) places.push(at);
      return places;
    }),
  );
  expect(kernel).toEqual(plain);
  return plain;
}

test.each([
  ['Cr\xeape \x84ja\x93 \xff\n', []],
  ['Cr\xc3\xaape\n', [2]],
  ['\xc3\xaa \xe9\n', []],
  ['tr\x84ger', [2]],
  ['one\0two\0\0\0\0', []],
  ['a\no\0k\0', [3, 5]],
  ['\x1f\x04\x40\x04', [3]],
])('in a page, %j is odd at %j', (text, places) => {
  expect(placesIn(inPage, raw(text), 1)).toEqual(places);
  // Across the edge of a block.
  for (let length = 1010; length < 1030; length++) {
    const moved = places.map((place) => place + length);
    expect(placesIn(inPage, raw('\n'.repeat(length) + text), 1)).toEqual(moved);
  }
});

test('in UTF-8, a mark of UTF-16 is odd at the start of a line', () => {
  expect(placesIn(inUtf8, raw(`${'Cr\xc3\xaape \xff'.repeat(20)}\n\xff\xfe`), 1)).toEqual([161]);
});

test('ordinary UTF-16 has nothing odd, though it has bytes 0A', () => {
  const bytes = Buffer.from('ਪੰਜਾਬੀ ਭਾਸ਼ਾ\r\n我们上班《书》\nമലയാളം\n'.repeat(2000), 'utf16le');
  expect(placesIn(inLittle, bytes, 2)).toEqual([]);
  expect(placesIn(inLittle, Buffer.concat([bytes, raw('done\r\n')]), 2)).toEqual([
    bytes.length + 4,
  ]);
  expect(placesIn(inBig, bytes.swap16(), 2)).toEqual([]);
});

test('the kernels find what the plain loops do', () => {
  const pieces = [
    '\0',
    '\n',
    '\r',
    '\x04',
    'a',
    'twelve bytes',
    '\x84',
    '\xc3',
    '\xe2\x80',
    '\xf0\x9f\x98',
    '\xa9',
    '\xfe',
    '\xff',
  ];
  const property = fc.property(
    fc.array(fc.constantFrom(...pieces), { maxLength: 400, size: 'max' }),
    (parts) => {
      const bytes = raw(parts.join(''));
      placesIn(inPage, bytes, 1);
      placesIn(inUtf8, bytes, 1);
      placesIn(inLittle, bytes, 2);
      placesIn(inBig, bytes, 2);
    },
  );
  fc.assert(property, seeded);
});

test.each(['kernel', 'plain'])('counts a byte on the %s path', (path) => {
  const bytes = raw('a line\n'.repeat(10_000));
  for (const length of [0, 6, 7, 33, 32_768, 70_000]) {
    expect(onPath(path, () => countByte(bytes.subarray(0, length), 0x0a))).toBe(
      Math.floor(length / 7),
    );
  }
});
