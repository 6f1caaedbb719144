import { splitGraphemes } from '@x/graphemes';
import { classify, convertOffset, count, createMeasurer, measure, truncate } from '@x/measure';
import { seeded } from '@x/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const segmenter = new Intl.Segmenter();
const clustersOf = (text) => Array.from(segmenter.segment(text), ({ segment }) => segment);
const lengthIn = {
  utf8: (text) => Buffer.byteLength(text),
  utf16: (text) => text.length,
  codePoints: (text) => [...text].length,
  graphemes: (text) => clustersOf(text).length,
};
const units = Object.keys(lengthIn);
const anyUnit = fc.constantFrom(...units);
// Characters on which every Unicode version since 11 agrees, so that Intl.Segmenter can be the oracle.
const character = fc.constantFrom(...'aé语🚀🏽🇩\u0303\u200D\u0600\r\n', '\uD83C', '\uDDE9');
const anyText = fc.string({ unit: character, maxLength: 14, size: 'max' });
const unitsOf = (text) => Uint16Array.from(text.split(''), (unit) => unit.charCodeAt(0));
const often = { ...seeded, numRuns: 1000 };

describe('lengths', () => {
  test('in four units', () => {
    expect(measure('Hi 👋🏽')).toEqual({ utf8: 11, utf16: 7, codePoints: 5, graphemes: 4 });
    expect(count('hello 𝄞 world', 'codePoints')).toBe(13);
    expect(measure('')).toEqual({ utf8: 0, utf16: 0, codePoints: 0, graphemes: 0 });
  });

  test("are the platform's, whole or in any chunks", () => {
    const measurer = createMeasurer();
    fc.assert(
      fc.property(anyText, fc.nat(28), (text, cut) => {
        const expected = Object.fromEntries(units.map((unit) => [unit, lengthIn[unit](text)]));
        expect(measure(text)).toEqual(expected);
        for (const chunks of [text.split(''), [text.slice(0, cut), '', text.slice(cut)]]) {
          chunks.forEach(measurer.write);
          expect(measurer.end()).toEqual(expected);
          for (const chunk of chunks) measurer.write(unitsOf(chunk));
          expect(measurer.end()).toEqual(expected);
        }
      }),
      often,
    );
  });

  test('of a long chunk, with pairs across every place where it may be cut', () => {
    const text = 'a👋🏽'.repeat(5000);
    const measurer = createMeasurer();
    for (const chunk of [text, unitsOf(text)]) {
      measurer.write(chunk);
      expect(measurer.end()).toEqual({
        utf8: 45000,
        utf16: 25000,
        codePoints: 15000,
        graphemes: 10000,
      });
    }
  });
});

describe('truncate', () => {
  test.each([
    ['n\u0303👋🏽!', 8, 'utf8', undefined, 'n\u0303'],
    ['👋🏽', 3, 'utf16', undefined, ''],
    ['hello', Infinity, 'codePoints', '…', 'hello'],
    ['hello', 5, 'utf8', '…', 'hello'],
    ['hello!', 5, 'utf8', '…', 'he…'],
    ['hello', 3, 'utf8', '…', '…'],
    ['hello', 2, 'utf8', '…', 'he'],
    ['hello', 0, 'graphemes', '…', ''],
    ['a🇩 bc', 3, 'graphemes', '🇪', 'a🇪'],
    ['a\u0600\nbc', 3, 'codePoints', '…', 'a…'],
    ['a\rbcd', 3, 'utf16', '\n', 'a\n'],
  ])('%j to %d %s with the ellipsis %j is %j', (text, limit, unit, ellipsis, expected) => {
    expect(truncate(text, limit, unit, { ellipsis })).toBe(expected);
  });

  test('keeps the most whole clusters that fit beside the ellipsis', () => {
    const anyEllipsis = fc.oneof(fc.constant('…'), fc.string({ unit: character, maxLength: 2 }));
    fc.assert(
      fc.property(anyText, fc.nat(16), anyUnit, anyEllipsis, (text, limit, unit, ellipsis) => {
        const fits = (candidate) => lengthIn[unit](candidate) <= limit;
        const ending = fits(ellipsis) ? ellipsis : '';
        const clusters = clustersOf(text);
        const cuts = clusters
          .map((_, kept) => clusters.slice(0, kept))
          .filter((kept) => kept.every((one, at) => clustersOf(kept.join('') + ending)[at] === one))
          .map((kept) => kept.join('') + ending);
        expect(truncate(text, limit, unit, { ellipsis })).toBe([...cuts, text].findLast(fits));
      }),
      often,
    );
  });

  test('steps back over 300,000 regional indicators in linear time', () => {
    const flags = '🇩'.repeat(3e5);
    expect(splitGraphemes(truncate(flags, 1.2e6 - 1, 'utf8')).length).toBe(1.5e5 - 1);
    expect(truncate(flags, 1.2e6 - 1, 'utf8', { ellipsis: '\u0301' })).toBe('\u0301');
  });
});

describe('convertOffset', () => {
  test('from code points to bytes', () => {
    const bytes = [0, 1, 2, 3, 4, 5].map((at) =>
      convertOffset('Go语言 🚀', at, 'codePoints', 'utf8'),
    );
    expect(bytes).toEqual([0, 1, 2, 5, 8, 9]);
  });

  test('gives the last position in one unit that is not after the one in the other', () => {
    /** Where each offset of a unit lies, in code points and fractions of one. */
    function places(text, unit) {
      const pieces = unit === 'graphemes' ? clustersOf(text) : [...text];
      const all = [];
      let start = 0;
      for (const piece of pieces) {
        const size = lengthIn[unit](piece);
        // A place inside a code point in one encoding is no place in another.
        for (let at = 0; at < size; at++) all.push({ start, inside: at > 0 });
        start += [...piece].length;
      }
      return [...all, { start, inside: false }];
    }
    fc.assert(
      fc.property(anyText, anyUnit, anyUnit, (text, from, to) => {
        const sources = places(text, from);
        const targets = places(text, to);
        expect(sources.map((_, offset) => convertOffset(text, offset, from, to))).toEqual(
          sources.map((source, offset) =>
            from === to
              ? offset
              : targets.findLastIndex(({ start, inside }) => !inside && start <= source.start),
          ),
        );
        expect(() => convertOffset(text, sources.length, from, to)).toThrow(RangeError);
      }),
      often,
    );
  });
});

test('classify counts code points by category', () => {
  expect(classify('Straße 語ǅ𝐀\t٣7½\u00A0e\u0301🌵\uD800\uFEFF')).toEqual({
    letters: 10,
    digits: 2,
    spaces: 3,
    upper: 2,
    lower: 6,
    other: 5,
  });
});

test('wrong arguments are named', () => {
  for (const amount of [-1, 1.5, Number.NaN]) {
    expect(() => truncate('abc', amount, 'utf8')).toThrow(RangeError);
    expect(() => convertOffset('abc', amount, 'utf8', 'utf16')).toThrow(RangeError);
  }
  for (const unit of ['bytes', 'toString', undefined]) {
    expect(() => count('abc', unit)).toThrow(/unit must be 'utf8' or 'utf16' or/);
  }
  expect(() => convertOffset('é', 3, 'utf8', 'utf16')).toThrow(/3 is past the end.* utf8 is 2/);
  expect(() => truncate('abc', '2', 'utf8')).toThrow(TypeError);
  expect(() => truncate('abc', 2, 'utf8', '…')).toThrow(TypeError);
  expect(() => truncate('abc', 2, 'utf8', { ellipsis: true })).toThrow(TypeError);
  for (const take of [measure, classify, createMeasurer().write]) {
    expect(() => take(new Uint8Array(1))).toThrow(TypeError);
  }
});
