import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { bundleSize } from './bundle-size.ts';

test.each([
  ['sniffBom', '@x/bom', 400],
  ['sniffBom', '@x/unicode', 400],
  ['utf16le', '@x/utf16', 8000],
  ['windows1252', '@x/codepages', 8000],
  ['ibm037', '@x/codepages', 8000],
  ['shiftJis', '@x/codepages', 20_000],
  ['big5', '@x/codepages', 35_000],
  ['countGraphemes', '@x/graphemes', 3500],
  ['textWidth', '@x/width', 5000],
  ['detect', '@x/detect', 66_000],
  ['readText', '@x/reader', 175_000],
  ['*', '@x/reader/unicode', 15_000],
  ['*', '@x/writer/unicode', 15_000],
])('%s from %s bundles to at most %i bytes', (name, entry, budget) => {
  const size = bundleSize(name, entry, join(inject('sandbox'), 'everything'));
  console.log(`${name} from ${entry}: ${size} bytes`);
  expect(size).toBeLessThanOrEqual(budget);
});
