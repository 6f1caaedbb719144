/** Where a table comes from, and the name that the source knows the page by. */
export type Source = readonly ['@exodus/bytes' | 'iconv-lite' | 'GNU iconv', string];

/** A single-byte page to generate. */
export interface Page {
  name: string;
  summary: string;
  source: Source;
}

const standard = (name: string, summary: string): Page => ({
  name,
  summary,
  source: ['@exodus/bytes', name],
});
const dos = (number: number, summary: string): Page => ({
  name: `ibm${number}`,
  summary: `DOS ${summary}`,
  source: ['iconv-lite', `cp${number}`],
});
const mac = (name: string, summary: string, label: string): Page => ({
  name,
  summary: `Mac OS ${summary}`,
  source: ['iconv-lite', label],
});
const ebcdic = (name: string, summary: string): Page => ({
  name,
  summary: `EBCDIC ${summary}`,
  source: ['GNU iconv', name],
});

/** Every single-byte page. */
export const pages: readonly Page[] = [
  standard('windows-874', 'Windows Thai'),
  standard('windows-1250', 'Windows Central European'),
  standard('windows-1251', 'Windows Cyrillic'),
  standard('windows-1252', 'Windows Western European'),
  standard('windows-1253', 'Windows Greek'),
  standard('windows-1254', 'Windows Turkish'),
  standard('windows-1255', 'Windows Hebrew'),
  standard('windows-1256', 'Windows Arabic'),
  standard('windows-1257', 'Windows Baltic'),
  standard('windows-1258', 'Windows Vietnamese'),
  { name: 'us-ascii', summary: 'Seven-bit ASCII', source: ['iconv-lite', 'ascii'] },
  standard('iso-8859-1', 'Latin-1 itself, not windows-1252 as in browsers'),
  standard('iso-8859-2', 'Latin-2, Central European'),
  standard('iso-8859-3', 'Latin-3, Maltese and Esperanto'),
  standard('iso-8859-4', 'Latin-4, North European'),
  standard('iso-8859-5', 'ISO Cyrillic'),
  standard('iso-8859-6', 'ISO Arabic'),
  standard('iso-8859-7', 'ISO Greek'),
  standard('iso-8859-8', 'ISO Hebrew'),
  standard('iso-8859-8-i', 'ISO Hebrew, under the name that declares logical order'),
  standard('iso-8859-9', 'Latin-5 itself, not windows-1254 as in browsers'),
  standard('iso-8859-10', 'Latin-6, Nordic'),
  standard('iso-8859-11', 'ISO Thai itself, not windows-874 as in browsers'),
  standard('iso-8859-13', 'Latin-7, Baltic'),
  standard('iso-8859-14', 'Latin-8, Celtic'),
  standard('iso-8859-15', 'Latin-9, Western European with the euro sign'),
  standard('iso-8859-16', 'Latin-10, South-Eastern European'),
  standard('koi8-r', 'KOI8 Russian'),
  standard('koi8-u', 'KOI8 Ukrainian and Belarusian'),
  dos(437, 'United States'),
  dos(720, 'Arabic'),
  dos(737, 'Greek'),
  dos(775, 'Baltic'),
  dos(850, 'Western European'),
  dos(852, 'Central European'),
  dos(855, 'Cyrillic'),
  dos(857, 'Turkish'),
  dos(858, 'Western European with the euro sign'),
  dos(860, 'Portuguese'),
  dos(861, 'Icelandic'),
  dos(862, 'Hebrew'),
  dos(863, 'Canadian French'),
  dos(864, 'Arabic in presentation forms'),
  dos(865, 'Nordic'),
  standard('ibm866', 'DOS Russian'),
  dos(869, 'Modern Greek'),
  standard('macintosh', 'Mac OS Roman'),
  standard('x-mac-cyrillic', 'Mac OS Cyrillic'),
  mac('x-mac-ce', 'Central European', 'maccenteuro'),
  mac('x-mac-greek', 'Greek', 'macgreek'),
  mac('x-mac-icelandic', 'Icelandic', 'maciceland'),
  mac('x-mac-turkish', 'Turkish', 'macturkish'),
  ebcdic('ibm037', 'United States and Canada'),
  ebcdic('ibm500', 'International'),
  ebcdic('ibm1140', 'United States and Canada with the euro sign'),
  standard('x-user-defined', 'ASCII, with the other bytes as U+F780 to U+F7FF'),
];
