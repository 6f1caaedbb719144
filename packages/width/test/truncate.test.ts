import { splitGraphemes } from '@x/graphemes';
import { seeded } from '@x/testkit';
import { textWidth, truncateToWidth } from '@x/width';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const red = '\x1b[31m';
const reset = '\x1b[0m';
const link = '\x1b]8;;https://example.com\x1b\\';
const unlink = '\x1b]8;;\x07';

test.each([
  ['日本語の表', 7, '', '日本語'],
  ['日本語の表', 7, '…', '日本語…'],
  ['日本語の表', 6, '…', '日本…'],
  ['日本語の表', 10, '…', '日本語の表'],
  ['日本語の表', Infinity, '…', '日本語の表'],
  ['日本語の表', 1, '…', '…'],
  ['日本語の表', 0, '…', ''],
  ['hello', 2, '...', 'he'],
  ['ab👩\u200D👩\u200D👧c', 3, '', 'ab'],
  ['ab👩\u200D👩\u200D👧c', 4, '', 'ab👩\u200D👩\u200D👧'],
  ['an\u0303o', 2, '', 'an\u0303'],
  ['a❤\uFE0F', 2, '', 'a'],
  ['a⌚\uFE0Eb', 2, '', 'a⌚\uFE0E'],
  ['🇳🇴🇸🇪', 3, '', '🇳🇴'],
  ['ﾊﾟﾊﾟ', 3, '', 'ﾊﾟ'],
  ['❤❤❤', 2, '\uFE0F', '❤\uFE0F'],
  [`${red}hello${reset}`, 3, '…', `${red}he…${reset}`],
  [`${red}hello${reset}`, 0, '', red + reset],
  [`ab${red}cd${reset}e${red}f${reset}`, 1, '', `a${red}${reset}${red}${reset}`],
  [`${link}hello${unlink} world`, 4, '…', `${link}hel…${unlink}`],
  [`a❤${red}\uFE0F${reset}`, 2, '', `a${red}${reset}`],
  ['hello', 3, `${red}…${reset}`, `he${red}…${reset}`],
  ['ab\x1b]8;;url', 4, '', 'ab\x1b]8'],
  ['abc\x1b[3', 1, '', 'a'],
])('%j cut to %d columns with %j is %j', (text, columns, ellipsis, cut) => {
  expect(truncateToWidth(text, columns, { ellipsis })).toBe(cut);
});

test('an ambiguous ellipsis is as wide as the option says', () => {
  expect(truncateToWidth('±12345', 5, { ellipsis: '…', ambiguous: 2 })).toBe('±1…');
});

test('keeps the most whole clusters that fit, and every escape', () => {
  const escapes = [red, reset, link, unlink];
  const characters = [
    ...'a1語±ﾊﾟ❤⌚👩🏽🇳한का\u094D\u0301\u200D\uFE0E\uFE0F\u1112\u1161\u11AB\u0600\r\n',
  ];
  const pieces = fc.array(fc.constantFrom(...characters, ...escapes), { maxLength: 20 });
  const property = fc.property(
    pieces,
    fc.nat(12),
    fc.constantFrom('', '…', '...'),
    fc.constantFrom(1, 2),
    (parts, columns, ellipsis, ambiguous) => {
      const widthOf = (text) => textWidth(text, { ambiguous });
      const plain = parts.filter((part) => !escapes.includes(part)).join('');
      const marked = widthOf(plain) > columns && widthOf(ellipsis) <= columns ? ellipsis : '';
      const clusters = splitGraphemes(plain);
      while (widthOf(clusters.join('') + marked) > columns) clusters.pop();

      const cut = truncateToWidth(parts.join(''), columns, { ellipsis, ambiguous });
      const visible = escapes.reduce((text, sequence) => text.replaceAll(sequence, ''), cut);
      expect(visible).toBe(clusters.join('') + marked);
      expect(widthOf(cut)).toBe(widthOf(visible));
      expect(cut.length - visible.length).toBe(parts.join('').length - plain.length);
    },
  );
  fc.assert(property, { ...seeded, numRuns: 3000 });
});

test('passes over a million unfinished escapes', () => {
  expect(truncateToWidth(`${red}ok${'\x1b]a'.repeat(1e6)}${reset}`, 1)).toBe(`${red}o${reset}`);
});

test('refuses wrong arguments', () => {
  for (const columns of [-1, 1.5, Number.NaN]) {
    expect(() => truncateToWidth('a', columns)).toThrow(
      new RangeError(`columns must be a whole number from 0 up, not ${columns}`),
    );
  }
  expect(() => truncateToWidth('a')).toThrow(TypeError);
  expect(() => truncateToWidth('a', 1, '…')).toThrow(TypeError);
  expect(() => truncateToWidth('a', 1, { ellipsis: true })).toThrow(TypeError);
});
