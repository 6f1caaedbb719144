import { decode } from '@x/reader';
import { expect, test } from 'vitest';
import { messagesIn } from '../../testkit/src/messages.ts';
import { cleanKinds, filesOf, kinds } from './mixed-files.ts';

function read(bytes, options) {
  try {
    return decode(bytes, options);
  } catch (error) {
    return { error };
  }
}

test('files in two encodings are refused by default, and read with mixed', () => {
  const tally = { files: 0, garbled: 0, rightWithMixed: 0, garbledWithMixed: 0 };
  for (const make of Object.values(kinds)) {
    for (const { bytes, text } of filesOf(make, messagesIn, 3, 1)) {
      const [plain, mixed] = [read(bytes), read(bytes, { mixed: true })];
      tally.files++;
      if (!plain.error && plain.text !== text) tally.garbled++;
      if (mixed.text === text) tally.rightWithMixed++;
      else if (!mixed.error) tally.garbledWithMixed++;
    }
  }
  expect(tally.files).toBeGreaterThan(900);
  expect(tally.garbled / tally.files).toBeLessThanOrEqual(0.01);
  expect(tally.rightWithMixed / tally.files).toBeGreaterThanOrEqual(0.95);
  expect(tally.garbledWithMixed / tally.files).toBeLessThanOrEqual(0.01);
});

test.each(Object.entries(cleanKinds))('no file that is all in %s is harmed', (_, make) => {
  for (const { bytes, text } of filesOf(make, messagesIn, 8, 2)) {
    const plain = read(bytes);
    if (read(bytes, { minConfidence: 0 }).text !== text) continue;
    expect(plain.error?.reason).not.toBe('two-encodings');
    if (!plain.error)
      expect(read(bytes, { mixed: true })).toMatchObject({ text, encoding: plain.encoding });
  }
});
