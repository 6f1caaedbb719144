// What Utf8Text, Utf16Text and Utf32Text must all do.
import { chunkings, hex } from '@x/testkit';
import { expect, test } from 'vitest';

export const sample = 'hello 𝄞 world';
export const points = Array.from(sample, (character) => character.codePointAt(0));
const failure = (fields) => expect.objectContaining(fields);

/** Tests a class that should hold `sample` as `units`, of which there are `codeUnits`. */
export function testGrowableText(Text, codeUnits, units) {
  function expectSample(text) {
    expect([text.codePoints, text.codeUnits, `${text}`]).toEqual([13, codeUnits, sample]);
    expect(text.units).toEqual(units);
    expect([...text]).toEqual(points);
  }

  test('is built from strings, code points or UTF-8, cut anywhere', () => {
    expectSample(new Text(sample));
    expectSample(new Text().appendCodePoints(points));
    expectSample(sample.split('').reduce((text, unit) => text.append(unit), new Text()));
    for (const chunks of chunkings(Buffer.from(sample))) {
      const text = new Text();
      for (const chunk of chunks) text.appendUtf8(chunk);
      expectSample(text);
    }
  });

  test('is left as it was by a call that throws', () => {
    const text = new Text(sample);
    for (const point of [0xd800, 0xdfff, 0x110000, -1, 1.5, Number.NaN, '1']) {
      expect(() => text.appendCodePoints([0x61, point])).toThrow(RangeError);
    }
    expect(() => text.append('a\uDC00')).toThrow(failure({ code: 'ERR_UNENCODABLE', index: 15 }));
    expect(() => text.appendUtf8(hex('61 FF'))).toThrow(
      failure({ code: 'ERR_MALFORMED', offset: 1 }),
    );
    expectSample(text);
  });

  test('reports a cut character that is never finished, and goes on', () => {
    const text = new Text('a\uD83C');
    expect(() => text.append('b')).toThrow(failure({ index: 1, codePoint: 0xd83c }));
    text.appendUtf8(hex('62 E2 82'));
    expect(() => text.append('c')).toThrow(failure({ code: 'ERR_TRUNCATED', offset: 1 }));
    expect(`${text.append('c')}`).toBe('abc');
  });

  test('moves to new memory a logarithmic number of times', () => {
    const text = new Text();
    const buffers = new Set();
    for (let count = 0; count < 10_000; count++) buffers.add(text.append('🌵').units.buffer);
    expect(buffers.size).toBeLessThan(20);
    expect([...text]).toEqual(Array(10_000).fill(0x1f335));
  });
}
