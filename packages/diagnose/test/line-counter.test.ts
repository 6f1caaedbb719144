import { seeded } from '@x/testkit';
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
