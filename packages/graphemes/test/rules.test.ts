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
} from '@x/graphemes';
import { seeded } from '@x/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { source } from '../scripts/unicode-data.ts';
import { automaton } from '../src/automaton.ts';
import { plainRun } from '../src/kinds.generated.ts';
import { families, literalClusters, trickyText } from './literal.ts';

const samples = Array.from(families.values(), ([first]) => String.fromCodePoint(first));
const often = { ...seeded, numRuns: 1000 };

function boundariesOf(clusters) {
  const boundaries = [0];
  for (const cluster of clusters) boundaries.push(boundaries.at(-1) + cluster.length);
  return boundaries;
}

test.each([
  ['Hi 👋🏽', ['H', 'i', ' ', '👋🏽']],
  ['स्थान', ['स्था', 'न']],
  ['k\u0301\u200D🌵', ['k\u0301\u200D', '🌵']],
  ['🇩🇪🇫🇷🇮', ['🇩🇪', '🇫🇷', '🇮']],
  ['a\r\n\n\r', ['a', '\r\n', '\n', '\r']],
  ['', []],
  // GB9c as of Unicode 18: no consonant is needed before the linker, which need not be a mark.
  ['a\u094Dत', ['a\u094Dत']],
  ['a\u1CF5ক', ['a', '\u1CF5ক']],
  ['\u{11A3A}\u{11A0B}', ['\u{11A3A}\u{11A0B}']],
  ['क\u094D\u200Cत', ['क\u094D\u200C', 'त']],
])('%j is the clusters %j', (text, clusters) => {
  expect(splitGraphemes(text)).toEqual(clusters);
  expect(countGraphemes(text)).toBe(clusters.length);
});

test('every RGI emoji sequence is one cluster', async () => {
  const { default: sequences } = await import(`${source}/Sequence_Property/RGI_Emoji/index.mjs`);
  expect(sequences.length).toBeGreaterThan(3900);
  expect(sequences.filter((sequence) => countGraphemes(sequence) !== 1)).toEqual([]);
  expect(splitGraphemes(sequences.join('\n'))).toEqual(
    sequences.flatMap((one) => ['\n', one]).slice(1),
  );
});

test('code points share a kind exactly when they share their properties', () => {
  const { kindOf } = automaton();
  const kinds = Array.from(families.values(), (members) => [...new Set(members.map(kindOf))]);
  expect(kinds.flat()).toHaveLength(families.size);
  expect(new Set(kinds.flat()).size).toBe(families.size);
});

test('every unit that counting skips is a cluster beside any other', () => {
  const plain = new RegExp(`^${plainRun.source}$`);
  const skipped = Array.from(families.values(), (members) =>
    members.find((member) => plain.test(String.fromCodePoint(member))),
  ).filter((member) => member !== undefined);
  const pairs = skipped.flatMap((one) => skipped.map((other) => String.fromCodePoint(one, other)));
  expect(pairs.length).toBeGreaterThan(1);
  expect(pairs.filter((pair) => literalClusters(pair).length !== 2)).toEqual([]);
  expect(['\uD800', '\uDFFF'].filter((half) => plain.test(half))).toEqual([]);
});

test('every four kinds in a row follow the literal rules, forwards and backwards', () => {
  const pairs = samples.flatMap((first) => samples.map((second) => first + second));
  const wrong = pairs.flatMap((head) =>
    pairs
      .map((tail) => head + tail)
      .filter((text) => {
        const clusters = literalClusters(text);
        return (
          countGraphemes(text) !== clusters.length ||
          previousBoundary(text, text.length) !== text.length - clusters.at(-1).length
        );
      }),
  );
  expect(wrong).toEqual([]);
});

test('isGraphemeBreak judges a pair as a whole text', () => {
  for (const before of samples) {
    expect(
      samples.map((after) => isGraphemeBreak(before.codePointAt(0), after.codePointAt(0))),
    ).toEqual(samples.map((after) => literalClusters(before + after).length === 2));
  }
});

test('whole-text functions and the breaker follow the literal rules', () => {
  const breaker = createGraphemeBreaker();
  fc.assert(
    fc.property(trickyText, (text) => {
      const clusters = literalClusters(text);
      expect(splitGraphemes(text)).toEqual(clusters);
      expect([...graphemes(text)]).toEqual(clusters);
      expect(countGraphemes(text)).toBe(clusters.length);
      expect(reverseGraphemes(text)).toBe(clusters.toReversed().join(''));
      breaker.reset();
      expect(Array.from(text, (character) => breaker.next(character.codePointAt(0)))).toEqual(
        clusters.flatMap((cluster) => Array.from(cluster, (_, at) => at === 0)),
      );
    }),
    often,
  );
});

test('boundaries are found from every index, in any order', () => {
  fc.assert(
    fc.property(trickyText, fc.integer({ min: 1, max: 99 }), (text, stride) => {
      const boundaries = boundariesOf(literalClusters(text));
      const indexes = Array.from({ length: text.length + 5 }, (_, at) => at - 2);
      indexes.sort((a, b) => (a % stride) - (b % stride));
      expect(indexes.map((index) => nextBoundary(text, index))).toEqual(
        indexes.map((index) => boundaries.find((at) => at > index) ?? text.length),
      );
      expect(indexes.map((index) => previousBoundary(text, index))).toEqual(
        indexes.map((index) => boundaries.findLast((at) => at < index) ?? 0),
      );
    }),
    often,
  );
});

test('sliceGraphemes is slice on the array of clusters', () => {
  const position = fc.oneof(
    { arbitrary: fc.integer({ min: -30, max: 30 }), weight: 4 },
    fc.constantFrom(undefined, Infinity, -Infinity, Number.NaN, 1.5, -1.5, -0.5),
  );
  fc.assert(
    fc.property(trickyText, position, position, (text, start, end) => {
      expect(sliceGraphemes(text, start, end)).toBe(
        literalClusters(text).slice(start, end).join(''),
      );
    }),
    often,
  );
});

test('a splitter gives the same clusters wherever the chunks are cut, text after text', () => {
  const splitter = createGraphemeSplitter();
  fc.assert(
    fc.property(trickyText, fc.nat(), (text, seed) => {
      const cut = seed % (text.length + 1);
      const clusters = literalClusters(text);
      for (const chunks of [text.split(''), [text.slice(0, cut), '', text.slice(cut)]]) {
        expect([...chunks.flatMap(splitter.write), ...splitter.end()]).toEqual(clusters);
      }
    }),
    often,
  );
});

test('lone surrogates are treated as Intl.Segmenter treats them', () => {
  const segmenter = new Intl.Segmenter();
  const unit = fc.constantFrom('\uD83C', '\uDF35', '\uDDE9', ...'a\u0301\u200D\u0600\n');
  fc.assert(
    fc.property(fc.string({ unit }), (text) => {
      expect(splitGraphemes(text)).toEqual(
        Array.from(segmenter.segment(text), ({ segment }) => segment),
      );
    }),
    often,
  );
});
