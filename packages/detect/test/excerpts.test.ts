import { createExcerpter } from '@x/detect';
import { seeded } from '@x/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';

function excerptsOf(bytes, size = bytes.length) {
  const excerpter = createExcerpter();
  for (let at = 0; at < bytes.length; at += size) excerpter.write(bytes.subarray(at, at + size));
  return excerpter.excerpts();
}

test('the words are each byte beyond ASCII amid its neighbours, however the input is cut', () => {
  const runs = fc.array(fc.tuple(fc.nat(300), fc.constantFrom('é', '森林', '🌵', '')), {
    minLength: 1,
  });
  const property = fc.property(runs, fc.integer({ min: 1, max: 500 }), (parts, size) => {
    const text = parts.map(([gap, word]) => `${'a'.repeat(gap)}<${word}>`).join('');
    const { words } = excerptsOf(Buffer.from(text));
    expect(String(Buffer.from(words)).match(/<[^>\n]+>/g)).toEqual(text.match(/<[^>]+>/g));
    expect(excerptsOf(Buffer.from(text), size).words).toEqual(words);
  });
  fc.assert(property, seeded);
});

test('a large input gives few bytes, which start at whole code units', () => {
  const bytes = Buffer.from('Привет, мир\n'.repeat(100_000), 'utf16le').subarray(0, -1);
  const { head, others } = excerptsOf(bytes, 65_537);
  expect([head, ...others].map(({ length }) => length <= 4096)).toEqual([true, true, true]);
  for (const excerpt of others) {
    expect(Buffer.from(excerpt).toString('utf16le')).toContain('Привет, мир\n');
  }
  expect(excerptsOf(Buffer.alloc(1e6, 0xe9)).words.length).toBeLessThan(17_000);
});
