import { withGetters } from '@x/codec';
import { expect, test } from 'vitest';

test('getters are live, belong to their own object, and spread as those of a literal do', () => {
  let count = 0;
  const one = withGetters({ name: 'one' }, { count: () => count });
  const other = withGetters({ name: 'other' }, { count: () => -count });
  count = 2;
  expect([{ ...one }, other.count]).toStrictEqual([{ name: 'one', count: 2 }, -2]);
  expect(() => Object.assign(one, { count: 3 })).toThrow(TypeError);
});
