import { seeded } from '@x/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createRepairer, repairText } from '../src/index.ts';
import { garble } from './garble.ts';

const phrase = fc.constantFrom(
  ...`café|à|Größe|it’s|“so”|Łódź, świeży sąd|Привет, как дела|Да|Ні|用户登录成功|こんにちは|👍|IRMÃ…
    |2√π|°º¤ø|plain`.split(/\s*\|/),
);
const mistake = fc.constantFrom(
  ...['windows-1252', 'latin1', 'windows-1251', 'cp437', 'macintosh', 'gbk', 'shift_jis'].map(
    (readAs) => ['utf-8', readAs],
  ),
  ...['windows-1250', 'windows-1251', 'gbk'].map((written) => [written, 'windows-1252']),
);
const garbled = fc
  .tuple(phrase, fc.array(mistake, { maxLength: 3 }))
  .map(([text, mistakes]) => mistakes.reduce((all, step) => garble(all, ...step), text));
const noise = fc.string({
  unit: fc.constantFrom(...'ÃÂâÐÑ€™©ƒ\u00a0\x81\x9d ?\ufffdaРС鐢', '\ud83d', '\udc00'),
});
const gap = fc.constantFrom(' ', '\n', '\r\n', '\r', ';');
const anyText = fc
  .array(fc.oneof(garbled, garbled, noise, gap, gap), { maxLength: 12, size: 'max' })
  .map((pieces) => pieces.join(''));
const options = fc.constantFrom(undefined, undefined, { language: 'pl' });
const runs = { ...seeded, numRuns: 150 };

test('repairing twice is the same as once', () => {
  fc.assert(
    fc.property(anyText, options, (given, option) => {
      const { text } = repairText(given, option);
      expect(repairText(text, option)).toEqual({ text, repairs: [] });
    }),
    runs,
  );
});

test('the repairs rebuild the text', () => {
  fc.assert(
    fc.property(anyText, options, (given, option) => {
      const { text, repairs } = repairText(given, option);
      let rebuilt = '';
      let done = 0;
      for (const { index, length, replacement, steps } of repairs) {
        expect(index).toBeGreaterThanOrEqual(done);
        expect(given.slice(index, index + length)).toMatch(/^[^\r\n]+$/);
        expect(steps).not.toEqual([]);
        rebuilt += given.slice(done, index) + replacement;
        done = index + length;
      }
      expect(rebuilt + given.slice(done)).toBe(text);
    }),
    runs,
  );
});

function repairInPieces(text, sizes) {
  const repairer = createRepairer();
  const results = [];
  for (let done = 0, turn = 0; done < text.length; turn++) {
    const size = sizes[turn % sizes.length];
    results.push(repairer.write(text.slice(done, done + size)), repairer.write(''));
    done += size;
  }
  results.push(repairer.end());
  return {
    text: results.map((result) => result.text).join(''),
    repairs: results.flatMap((result) => result.repairs),
  };
}

test('where a stream is cut makes no difference', () => {
  const sizes = fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 1 });
  fc.assert(
    fc.property(anyText, sizes, (text, size) => {
      expect(repairInPieces(text, size)).toEqual(repairText(text));
    }),
    runs,
  );
});

test('a stream holds back no more than a line and what is in doubt', () => {
  const repairer = createRepairer();
  expect(repairer.write('cafÃ©\ncafÃ').text).toBe('café\n');
  expect(repairer.write('©\n').text).toBe('café\n');
  const text = `Íåò!\n${'plain\n'.repeat(1000)}`;
  expect(repairer.write(text).text).toBe(text);
});

test('a stream repairs a line of any length in parts', () => {
  const right = `${'plain words, '.repeat(5000)}café `.repeat(40);
  const text = garble(right, 'utf-8', 'windows-1252');
  expect(createRepairer().write(text).text.length).toBeGreaterThan(text.length - 2 ** 20);
  for (const size of [65_536, 999_983])
    expect(repairInPieces(text, [size]).text === right).toBe(true);
});

test('a chain that would take a round for each character is left', () => {
  const text = `${'Â'.repeat(5000)}©`;
  expect(repairText(text).repairs).toEqual([]);
});
