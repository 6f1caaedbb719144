import { ansiCodePage, getCodec, oemCodePage } from '@x/encodings';
import { expect, test } from 'vitest';

// The numbers are the default ANSI and OEM code pages of Windows, as .NET 10 gives them.
test.each([
  [1252, 437, 'en en-US en_US.UTF-8 C C.UTF-8 POSIX ha haw-US ig-NG rw yo'],
  [1252, 850, 'de DE-at de_DE@euro de-CH-1996 en-GB fr-CA pt_BR is'],
  [1250, 852, 'pl cs_CZ.ISO-8859-2 hu ro sr sr-Latn sr_RS.UTF-8@latin bs'],
  [1251, 866, 'ru uk_UA bg be mk az-Cyrl uz_UZ@cyrillic'],
  [1251, 855, 'sr-RS sr@cyrillic sr-Cyrl bs-Cyrl-BA'],
  [1253, 737, 'el'],
  [1254, 857, 'tr az uz-Latn'],
  [1255, 862, 'he iw_IL'],
  [1256, 720, 'ar-EG fa ur ku ku-Arab-IQ'],
  [1257, 775, 'et lt lv'],
  [1258, 1258, 'vi'],
  [874, 874, 'th th-TH-u-nu-thai'],
  [932, 932, 'ja ja_JP.eucJP'],
  [936, 936, 'zh zh-CN zh-SG zh-Hans-HK zh-CHS'],
  [949, 949, 'ko'],
  [950, 950, 'zh_TW.UTF-8 zh-HK zh-MO zh-Hant zh-CHT'],
])('pages %i and %i: %s', (ansi, oem, locales) => {
  const names = [getCodec(`${ansi}`).name, getCodec(`${oem}`).name];
  for (const locale of locales.split(' ')) {
    expect([ansiCodePage(locale), oemCodePage(locale)], locale).toEqual(names);
  }
});

test.each(['hi-IN', 'xx'])('%s has no page, and gets those of American English', (locale) => {
  expect([ansiCodePage(locale), oemCodePage(locale)]).toEqual(['windows-1252', 'ibm437']);
});

test.each(['', 'russian', 'de--DE', 'de-a', 'constructor'])('%j is no locale', (locale) => {
  expect(() => ansiCodePage(locale)).toThrow(RangeError);
});

test('a locale is a string', () => {
  expect(() => oemCodePage(undefined)).toThrow(TypeError);
});
