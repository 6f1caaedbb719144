import { padToWidth, textWidth } from '@x/width';
import { describe, expect, test } from 'vitest';

describe('textWidth', () => {
  test.each([
    ['nothing', '', 0],
    ['ideographs', '日本語', 6],
    ['an ideograph beyond the BMP', '𠮷', 2],
    ['fullwidth letters and the ideographic space', 'Ａ　Ｂ', 6],
    ['a halfwidth sound mark', 'ﾊﾟ', 2],
    ['a combining sound mark', 'ハ\u309A', 2],
    ['a combining mark', 'n\u0303', 1],
    ['a mark with no base', '\u0303', 0],
    ['a spacing mark', 'का', 2],
    ['a conjunct', 'क्ष', 2],
    ['a half form, whose joiner hides nothing', 'क्\u200Dष', 2],
    ['Thai with marks above and below', 'ที่สุด', 3],
    ['the Arabic number sign', '\u060012', 3],
    ['controls', 'a\t\r\n\0\x7f\x85b', 2],
    ['invisible formats', '\uFEFFa\u00AD\u200B\u200E\u2060b', 2],
    ['a lone surrogate', '\uD83Da\uDC4B', 3],
    ['a skin tone', '👋🏽', 2],
    ['a skin tone on a narrow emoji', '☝🏽', 2],
    ['a skin tone after U+FE0F, as old keyboards send it', '☝\uFE0F🏽', 2],
    ['a skin tone on what has no skin', '🚀🏽', 4],
    ['a second skin tone', '👋🏽🏽', 4],
    ['a flag', '🇳🇴', 2],
    ['a flag and a half', '🇳🇴🇸', 4],
    ['a flag of tags', '🏴\u{E0067}\u{E0062}\u{E0073}\u{E0063}\u{E0074}\u{E007F}', 2],
    ['an emoji as text', '❤', 1],
    ['an emoji as a picture', '❤\uFE0F', 2],
    ['a picture as text', '⌚\uFE0E', 1],
    ['a picture that has no text form', '😀\uFE0E', 2],
    ['a selector on a letter', 'a\uFE0F', 1],
    ['a selector on an ideograph', '葛\u{E0100}', 2],
    ['a keycap', 'Press 1\uFE0F\u20E3', 8],
    ['a family', '👩\u200D👩\u200D👧', 2],
    ['a joiner sequence that lacks its selector', '❤\u200D🔥', 2],
    ['a joiner between letters', 'a\u200Db', 2],
    ['a joiner between digits', '1\u200D2', 2],
    ['Hangul as jamo', '한글'.normalize('NFD'), 4],
    ['a syllable and a trailing jamo', '하\u11AB', 2],
    ['old Hangul with a filler', '\u115F\u119E\u11AB', 2],
    ['a vowel jamo on its own', 'a\u1161', 2],
  ])('%s', (_, text, width) => {
    expect(textWidth(text)).toBe(width);
    // A joiner at the end makes it measure by clusters, where it would have summed code points.
    expect(textWidth(`${text}\n\u200D`)).toBe(width);
  });

  test.each([
    ['±', 1, 2],
    ['αя─…', 4, 8],
    ['®\uFE0F', 2, 2],
    ['n\u0303', 1, 1],
    ['aｱ語', 4, 4],
  ])('%s takes %i columns, or %i where ambiguous characters are wide', (text, narrow, wide) => {
    expect(textWidth(text)).toBe(narrow);
    expect(textWidth(text, { ambiguous: 1 })).toBe(narrow);
    expect(textWidth(text, { ambiguous: 2 })).toBe(wide);
  });

  test.each([
    ['a colour', '\x1b[31mok\x1b[0m'],
    ['a true colour with colons', '\x1b[38:2::255:128:0mok'],
    ['private modes and intermediate bytes', '\x1b[?25l\x1b[2 qok'],
    ['a hyperlink ended by BEL', '\x1b]8;;https://example.com/日本\x07ok\x1b]8;;\x07'],
    ['a hyperlink ended by ST', '\x1b]8;id=1;https://example.com\x1b\\ok\x1b]8;;\x1b\\'],
    ['8-bit forms', '\x9b1mo\x9d0;title\x9ck'],
    ['what tput sgr0 prints', 'ok\x1b(B\x1b[m'],
    ['a saved cursor', '\x1b7ok\x1b8'],
    ['an image', '\x1b_Ga=T;AAAA\x1b\\o\x1bPq#0~~\x1b\\k'],
    ['a colour inside a cluster', '👩\x1b[1m\u200D\x1b[0m🔬'],
  ])('escapes take no columns: %s', (_, text) => {
    expect(textWidth(text)).toBe(2);
    expect(textWidth(`${text}\n\u200D`)).toBe(2);
  });

  test.each([
    ['\x1b', 0],
    ['\x1b[31', 3],
    ['\x1b[31語', 5],
    ['\x1b]8;;url', 7],
    ['\x1b]0;title\x1b[0mok', 10],
    ['\x1b]0;a\x18b\x07', 5],
  ])('the unfinished escape %j is ordinary text', (text, width) => {
    expect(textWidth(text)).toBe(width);
  });

  // In quadratic time, each of these would take hours.
  const many = 1_000_000;
  test.each([
    ['starts of commands', '\x1b]'.repeat(many), many],
    ['8-bit starts of commands', '\x9da'.repeat(many), many],
    ['starts of control sequences', '\x1b[1;'.repeat(many), 3 * many],
    ['one command with no end', `\x1b]${'語'.repeat(10 * many)}`, 1 + 20 * many],
    ['parameters with no end', `\x1b[${'1'.repeat(many)}${' '.repeat(many)}`, 1 + 2 * many],
    ['marks', `❤\uFE0F${'\u0301'.repeat(many)}`, 2],
    ['flags', '🇳🇴'.repeat(many), 2 * many],
    ['ASCII', 'a'.repeat(20 * many), 20 * many],
  ])('takes millions of %s', (_, text, width) => {
    expect(textWidth(text)).toBe(width);
  });

  test('refuses what is not text, and wrong options', () => {
    expect(() => textWidth(5)).toThrow(new TypeError('Expected text as a string, not number'));
    expect(() => textWidth('a', 2)).toThrow(new TypeError('Expected options as an object, not 2'));
    expect(() => textWidth('a', { ambiguous: 3 })).toThrow(
      new RangeError('ambiguous must be 1 or 2, not 3'),
    );
  });
});

describe('padToWidth', () => {
  test.each([
    ['日本', 7, undefined, '日本   '],
    ['日本', 7, { align: 'right' }, '   日本'],
    ['日本', 7, { align: 'center' }, ' 日本  '],
    ['日本', 3, { align: 'center' }, '日本'],
    ['', 2, undefined, '  '],
    ['±', 3, { ambiguous: 2 }, '± '],
    ['\x1b[31mok\x1b[0m', 3, undefined, '\x1b[31mok\x1b[0m '],
  ])('%j to %i columns with %j', (text, columns, options, padded) => {
    expect(padToWidth(text, columns, options)).toBe(padded);
  });

  test('refuses wrong arguments', () => {
    for (const columns of [-1, 1.5, Number.NaN, Infinity]) {
      expect(() => padToWidth('a', columns)).toThrow(RangeError);
    }
    expect(() => padToWidth('a', '3')).toThrow(TypeError);
    expect(() => padToWidth('a', 3, { align: 'toString' })).toThrow(RangeError);
  });
});
