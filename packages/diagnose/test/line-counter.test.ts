import { tallyRun, utf8Scheme } from '@x/kernels';
import { onBothPaths, seeded } from '@x/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createLineCounter } from '../src/line-counter.ts';

test('agrees with a split of the whole text, however it is cut', () => {
  const piece = fc.string({ unit: fc.constantFrom('a', '🌵', '\r', '\n', '\u2028'), maxLength: 5 });
  const property = fc.property(fc.array(piece), (pieces) => {
    const counter = createLineCounter();
    for (const text of pieces) counter.write(text);
    const lines = pieces.join('').split(/\r\n|\r|\n/);
    expect(counter.position).toEqual({ line: lines.length, column: [...lines.at(-1)].length + 1 });
    counter.settle();
    const ends = pieces.join('').match(/\r\n|\r|\n/g) ?? [];
    const count = (end) => ends.filter((other) => other === end).length;
    expect(counter.ends).toEqual({ lf: count('\n'), crlf: count('\r\n'), cr: count('\r') });
  });
  fc.assert(property, seeded);
});

test('tallies and skips leave it as their text does', () => {
  const piece = fc.string({ unit: fc.constantFrom('a', '🌵', '\r', '\n', '\r\n'), maxLength: 4 });
  const property = fc.property(fc.array(piece, { maxLength: 30, size: 'max' }), (pieces) =>
    onBothPaths(() => {
      const [byText, byTally] = [createLineCounter(), createLineCounter()];
      for (const text of pieces) {
        const bytes = Buffer.from(text);
        byText.write(text);
        if (text === 'a') byTally.skip();
        else byTally.write(tallyRun(utf8Scheme(), bytes, 0, bytes.length));
        expect(byTally.position).toEqual(byText.position);
      }
      for (const counter of [byText, byTally]) counter.settle();
      expect([byTally.ends, [...byTally.firsts]]).toEqual([byText.ends, [...byText.firsts]]);
    }),
  );
  fc.assert(property, { ...seeded, numRuns: 300 });
});
