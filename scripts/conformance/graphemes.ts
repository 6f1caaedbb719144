import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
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
import { convertOffset, createMeasurer, measure, truncate } from '@x/measure';
import type { Case } from './case.ts';

/** Each line of Unicode's GraphemeBreakTest.txt, through every entry point. */
export function graphemesCases(data: string): Case[] {
  return readFileSync(join(data, 'unicode-18', 'GraphemeBreakTest.txt'), 'utf8')
    .split('\n')
    .map((line) => line.split('#')[0].trim())
    .filter(Boolean)
    .map((line) => ({
      name: line,
      run() {
        const clusters = parse(line);
        const text = clusters.join('');
        checkWhole(text, clusters);
        checkPositions(text, clusters);
        checkCodePoints(text, clusters);
        checkChunks(text, clusters);
      },
    }));
}

/** `÷ 0061 × 0308 ÷ 0062 ÷` is two clusters. */
function parse(line: string): string[] {
  return line
    .split('÷')
    .slice(1, -1)
    .map((cluster) =>
      String.fromCodePoint(...cluster.split('×').map((hex) => Number.parseInt(hex, 16))),
    );
}

function checkWhole(text: string, clusters: string[]): void {
  assert.deepEqual(splitGraphemes(text), clusters);
  assert.deepEqual([...graphemes(text)], clusters);
  assert.equal(countGraphemes(text), clusters.length);
  assert.equal(measure(text).graphemes, clusters.length);
  assert.equal(reverseGraphemes(text), clusters.toReversed().join(''));
  // Long plain runs are counted by another route.
  const padding = '\n'.repeat(100);
  assert.equal(countGraphemes(`${padding + text}\0${padding}`), clusters.length + 201);
}

function checkPositions(text: string, clusters: string[]): void {
  const boundaries = [...clusters, ''].map((_, count) => clusters.slice(0, count).join('').length);
  for (let index = 0; index <= text.length; index++) {
    assert.equal(nextBoundary(text, index), boundaries.find((at) => at > index) ?? text.length);
    assert.equal(previousBoundary(text, index), boundaries.findLast((at) => at < index) ?? 0);
    const whole = boundaries.findLastIndex((at) => at <= index);
    assert.equal(convertOffset(text, index, 'utf16', 'graphemes'), whole);
    assert.equal(truncate(text, index, 'utf16'), text.slice(0, boundaries[whole]));
  }
  for (let start = -clusters.length; start <= clusters.length; start++) {
    for (let end = -clusters.length; end <= clusters.length; end++) {
      assert.equal(sliceGraphemes(text, start, end), clusters.slice(start, end).join(''));
    }
  }
}

function checkCodePoints(text: string, clusters: string[]): void {
  const codePoints = Array.from(text, (character) => character.codePointAt(0) as number);
  const starts = clusters.flatMap((cluster) => Array.from(cluster, (_, at) => at === 0));
  assert.deepEqual(codePoints.map(createGraphemeBreaker().next), starts);
  if (starts.length > 1) assert.equal(isGraphemeBreak(codePoints[0], codePoints[1]), starts[1]);
}

function checkChunks(text: string, clusters: string[]): void {
  const units = text.split('');
  for (const chunks of [units, ...units.map((_, cut) => [text.slice(0, cut), text.slice(cut)])]) {
    const splitter = createGraphemeSplitter();
    assert.deepEqual([...chunks.flatMap(splitter.write), ...splitter.end()], clusters);
    const measurer = createMeasurer();
    chunks.forEach(measurer.write);
    assert.equal(measurer.end().graphemes, clusters.length);
  }
}
