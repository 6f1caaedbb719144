type Pages = readonly [ansi: string, oem: string];

/**
 * The code pages of Windows by locale. A locale takes the first row that has its script, its
 * language and script, or its language and region.
 */
const rows: readonly (readonly [...Pages, locales: string])[] = [
  ['windows-1251', 'ibm855', 'sr-Cyrl bs-Cyrl'],
  ['windows-1251', 'ibm866', 'Cyrl'],
  ['windows-1253', 'ibm737', 'Grek'],
  ['windows-1255', 'ibm862', 'Hebr'],
  ['windows-1256', 'ibm720', 'Arab'],
  ['windows-874', 'windows-874', 'Thai'],
  ['shift_jis', 'shift_jis', 'Jpan Hira Kana Hrkt'],
  ['euc-kr', 'euc-kr', 'Kore Hang'],
  ['gbk', 'gbk', 'Hans'],
  ['big5', 'big5', 'Hant'],
  [
    'windows-1250',
    'ibm852',
    'bs-Latn cs-Latn hr-Latn hu-Latn pl-Latn ro-Latn sk-Latn sl-Latn sq-Latn sr-Latn tk-Latn',
  ],
  ['windows-1254', 'ibm857', 'az-Latn tr-Latn uz-Latn'],
  ['windows-1257', 'ibm775', 'et-Latn lt-Latn lv-Latn'],
  ['windows-1258', 'windows-1258', 'vi-Latn'],
  ['windows-1252', 'ibm437', 'en-US en-IN en-MY en-PH en-SG en-ZA en-ZW'],
  ['windows-1252', 'ibm437', 'fil-Latn ha-Latn haw-Latn ig-Latn rw-Latn sw-Latn yo-Latn'],
  ['windows-1252', 'ibm850', 'Latn'],
];

/** For a language that Windows has no code page for, such as Hindi. */
const fallback: Pages = ['windows-1252', 'ibm437'];

/** Tags that Windows reads otherwise than CLDR does, and the old names that .NET still takes. */
const windowsTags = /* @__PURE__ */ new Map([
  ['sr', 'sr-Latn'],
  ['ku', 'ku-Arab'],
  ['zh-chs', 'zh-Hans'],
  ['zh-cht', 'zh-Hant'],
]);

/** The code page that Windows calls "ANSI" in a BCP 47 or POSIX locale: `'zh-CN'` gives `'gbk'`. */
export function ansiCodePage(locale: string): string {
  return pagesOf(locale)[0];
}

/** The code page of the Windows console in a BCP 47 or POSIX locale: `'de'` gives `'ibm850'`. */
export function oemCodePage(locale: string): string {
  return pagesOf(locale)[1];
}

function pagesOf(locale: string): Pages {
  const { language, script = '', region } = parseLocale(locale).maximize();
  const keys = [script, `${language}-${script}`, `${language}-${region}`];
  const row = rows.find(([, , locales]) => locales.split(' ').some((key) => keys.includes(key)));
  return row ? [row[0], row[1]] : fallback;
}

/** POSIX spells a locale `language_REGION.codeset@modifier`, and the modifier may be a script. */
function parseLocale(locale: string): Intl.Locale {
  if (typeof locale !== 'string') {
    throw new TypeError(`Expected a locale as a string, not ${typeof locale}`);
  }
  const given = locale.replace(/[.@].*/s, '').replaceAll('_', '-');
  const tag = windowsTags.get(given.toLowerCase()) ?? given;
  if (tag === 'C' || tag === 'POSIX') return new Intl.Locale('en-US');
  // BCP 47 would let 'russian' pass as an unknown language, which would then get the fallback.
  if (!/^[a-z]{2,3}(?:-[a-z\d]{1,8})*$/i.test(tag)) throw invalidLocale(locale);
  const modifier = /@(?:(latin|iqtelif)|(cyrillic))$/.exec(locale);
  try {
    return new Intl.Locale(tag, modifier ? { script: modifier[1] ? 'Latn' : 'Cyrl' } : {});
  } catch {
    throw invalidLocale(locale);
  }
}

function invalidLocale(locale: string): RangeError {
  return new RangeError(
    `Expected a locale such as 'de', 'zh-TW' or 'ru_RU.UTF-8', not '${locale}'`,
  );
}
