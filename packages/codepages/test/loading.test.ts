import { createRequire } from 'node:module';
import { shiftJis, windows1252 } from '@x/codepages';
import { hex } from '@x/testkit';
import { expect, test } from 'vitest';

const loaded = () =>
  Object.keys(createRequire(import.meta.url).cache).some((path) => path.includes('@exodus'));

test('the CJK tables load only when a CJK codec is used', () => {
  expect(windows1252.decode(hex('80'))).toBe('€');
  expect(loaded()).toBe(false);
  expect(shiftJis.decode(hex('90 58'))).toBe('森');
  expect(loaded()).toBe(true);
});
