/**
 * The encodings considered when the caller names none. Of those that read alike, the first gives
 * the name.
 */
export const defaultEncodings: readonly string[] = /* @__PURE__ */ `
  utf-8 utf-16le utf-16be utf-32le utf-32be iso-2022-jp
  windows-1252 windows-1250 windows-1251 windows-1253 windows-1254 windows-1255 windows-1256
  windows-1257 windows-1258 windows-874
  iso-8859-15 iso-8859-2 iso-8859-5 iso-8859-6 iso-8859-7 iso-8859-8 iso-8859-13 koi8-r koi8-u
  ibm437 ibm850 ibm852 ibm866 macintosh x-mac-cyrillic
  iso-8859-4 ibm737 ibm775 ibm855 ibm857 ibm862 x-mac-ce
  shift_jis euc-jp gbk gb18030 big5 euc-kr`
  .trim()
  .split(/\s+/);

/** Relatives of those, which are tried only where the best of them gives odd letters. */
export const rarePages: readonly string[] = /* @__PURE__ */ `
  iso-8859-3 iso-8859-10 iso-8859-16 ibm720 ibm860 ibm861 ibm863 ibm869 ibm1125 mazovia mik hp-roman8
  x-mac-croatian x-mac-greek x-mac-icelandic x-mac-romanian x-mac-turkish`
  .trim()
  .split(/\s+/);

/** The EBCDIC pages considered for bytes of that shape, with rough percentages of such files. */
export const ebcdicShares: Readonly<Record<string, number>> = {
  ibm037: 72,
  ibm1047: 14,
  ibm1140: 6,
  ibm273: 4,
  ibm500: 4,
};

/** The share of a CJK encoding's files that are drawings. Taiwan's bulletin boards are full of them. */
export const pictureShares: Readonly<Record<string, number>> = {
  shift_jis: 0.01,
  'euc-jp': 0.003,
  gbk: 0.005,
  big5: 0.04,
  'euc-kr': 0.005,
};

/** The Windows page that is usually meant by the name of an ISO page, as browsers assume. */
export const supersets: Readonly<Record<string, string | undefined>> = {
  'iso-8859-1': 'windows-1252',
  'iso-8859-9': 'windows-1254',
  'iso-8859-11': 'windows-874',
};

/** Languages that are saved in the same encodings. */
export interface Family {
  /** Roughly what percentage of all legacy files is in each language. */
  languages: Readonly<Record<string, number>>;
  /** Roughly what percentage of a language's files is in each encoding. */
  encodings: Readonly<Record<string, number>>;
}

/** What is expected before any byte is seen. The figures are model-written estimates. */
// biome-ignore format: a table reads best in rows
export const families: readonly Family[] = [
  {
    languages: {
      en: 20, de: 9, fr: 8, es: 8, pt: 5, it: 3, nl: 1.5, sv: 1.5, da: 2, fi: 1, ca: 0.7,
      is: 0.3, ga: 0.2, cy: 0.1, br: 0.05, sq: 0.1, et: 0.1,
    },
    encodings: { 'windows-1252': 91, 'iso-8859-15': 2, ibm850: 4.5, ibm437: 1.3, macintosh: 1 },
  },
  {
    languages: { pl: 2.5, cs: 1.7, hu: 1.2, hr: 0.9, ro: 0.8, sk: 0.7, sl: 0.4, sq: 0.05, de: 0.1 },
    encodings: { 'windows-1250': 68, 'iso-8859-2': 24, ibm852: 8, 'x-mac-ce': 0.2 },
  },
  {
    languages: { lt: 0.15, lv: 0.12, et: 0.1, pl: 0.01 },
    encodings: { 'windows-1257': 82, 'iso-8859-13': 16, ibm775: 1, 'iso-8859-4': 0.5 },
  },
  { languages: { tr: 2 }, encodings: { 'windows-1254': 96, ibm857: 4 } },
  { languages: { vi: 0.2 }, encodings: { 'windows-1258': 100 } },
  {
    languages: { ru: 7, bg: 0.8 },
    encodings: {
      'windows-1251': 78, 'koi8-r': 9, ibm866: 9, 'iso-8859-5': 2, 'x-mac-cyrillic': 1.5, ibm855: 0.2,
    },
  },
  {
    languages: { uk: 1, be: 0.15 },
    encodings: {
      'windows-1251': 85, 'koi8-u': 7, ibm866: 4, 'iso-8859-5': 2, 'x-mac-cyrillic': 1.5, ibm855: 0.2,
    },
  },
  {
    languages: { sr: 0.4 },
    encodings: { 'windows-1251': 90, 'iso-8859-5': 7, 'x-mac-cyrillic': 2, ibm855: 1 },
  },
  { languages: { el: 1.2 }, encodings: { 'windows-1253': 65, 'iso-8859-7': 33, ibm737: 2 } },
  { languages: { he: 1 }, encodings: { 'windows-1255': 85, 'iso-8859-8': 13, ibm862: 2 } },
  { languages: { 'he-visual': 0.1 }, encodings: { 'windows-1255': 25, 'iso-8859-8': 60, ibm862: 15 } },
  { languages: { ar: 1.5 }, encodings: { 'windows-1256': 94, 'iso-8859-6': 6 } },
  { languages: { fa: 0.4 }, encodings: { 'windows-1256': 100 } },
  { languages: { th: 1 }, encodings: { 'windows-874': 100 } },
  { languages: { ja: 5 }, encodings: { shift_jis: 75, 'euc-jp': 25 } },
  { languages: { zh: 7 }, encodings: { gbk: 100 } },
  { languages: { 'zh-Hant': 2.5 }, encodings: { big5: 100 } },
  { languages: { ko: 2.5 }, encodings: { 'euc-kr': 100 } },
];

/** Roughly what percentage of all legacy files is in a language. */
export function usageOf(tag: string): number {
  return families.find(({ languages }) => tag in languages)?.languages[tag] ?? 0;
}
