import {
  countGraphemes,
  createGraphemeBreaker,
  createGraphemeSplitter,
  graphemes,
  isGraphemeBreak,
  nextBoundary,
  previousBoundary,
  reverseGraphemes,
  sliceGraphemes,
  splitGraphemes,
  unicodeVersion,
} from '@x/graphemes';
import { describe, expect, test } from 'vitest';

test('the Unicode version is 18', () => {
  expect(unicodeVersion).toBe('18.0.0');
});

test("a breaker's first code point starts a cluster, also after a reset", () => {
  const breaker = createGraphemeBreaker();
  expect([breaker.next(0x301), breaker.next(0x301)]).toEqual([true, false]);
  breaker.reset();
  expect(breaker.next(0x301)).toBe(true);
});

test('a splitter holds back only the open cluster and half a pair', () => {
  const splitter = createGraphemeSplitter();
  expect(splitter.write('ab👋\uD83C')).toEqual(['a', 'b']);
  expect(splitter.write('\uDFFD!')).toEqual(['👋🏽']);
  expect(splitter.end()).toEqual(['!']);
  expect(splitter.end()).toEqual([]);
});

test('arguments of the wrong type are refused at the call', () => {
  const { write } = createGraphemeSplitter();
  for (const take of [
    countGraphemes,
    splitGraphemes,
    graphemes,
    reverseGraphemes,
    sliceGraphemes,
    nextBoundary,
    previousBoundary,
    write,
  ]) {
    expect(() => take(42)).toThrow(new TypeError('Expected text as a string, not number'));
  }
  expect(() => nextBoundary('ab')).toThrow(/index as a number/);
  expect(() => sliceGraphemes('ab', '1')).toThrow(/start as a number/);
  expect(() => isGraphemeBreak('a', 'b')).toThrow(TypeError);
});

test.each([-1, 0x110000, 1.5, Number.NaN])('%d is no code point, and changes nothing', (value) => {
  const breaker = createGraphemeBreaker();
  breaker.next(0x0d);
  expect(() => breaker.next(value)).toThrow(RangeError);
  expect(breaker.next(0x0a)).toBe(false);
});

test('a long text is reversed whole', () => {
  const clusters = Array.from(
    { length: 20_000 },
    (_, at) => ['🇩🇪', 'e\u0301', '\r\n', `${at % 7}`, '👩‍🚀'][at % 5],
  );
  expect(reverseGraphemes(clusters.join(''))).toBe(clusters.toReversed().join(''));
});

// In quadratic time, each of these would take many minutes.
describe.each([
  ['combining marks', `e${'\u0301'.repeat(3e5)}`, 1],
  ['regional indicators', '🇩'.repeat(3e5 + 1), 1.5e5 + 1],
  ['joiners in a conjunct', `क\u094D${'\u200D'.repeat(3e5)}त`, 1],
  ['joined emoji', '🌵\u0301\u200D'.repeat(1e5), 1],
])('300,000 code points of %s', (_, text, count) => {
  test('whole', () => {
    expect(countGraphemes(text)).toBe(count);
    expect([...graphemes(text)].length).toBe(count);
    expect(reverseGraphemes(text).length).toBe(text.length);
    expect(sliceGraphemes(text, -count).length).toBe(text.length);
  });

  test('a unit at a time', () => {
    const splitter = createGraphemeSplitter();
    let seen = 0;
    for (let index = 0; index < text.length; index++) seen += splitter.write(text[index]).length;
    expect(seen + splitter.end().length).toBe(count);
  });

  test('under a cursor that walks there and back', () => {
    let index = 0;
    let steps = 0;
    for (; index < text.length; steps++) index = nextBoundary(text, index);
    for (; index > 0; steps++) index = previousBoundary(text, index);
    expect(steps).toBe(2 * count);
  });
});
