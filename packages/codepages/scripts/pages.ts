/** Where a table comes from, and the name that the source knows the page by. */
export type Source = readonly ['@exodus/bytes' | 'iconv-lite' | 'GNU iconv', string];

/** A single-byte page to generate. */
export interface Page {
  name: string;
  summary: string;
  source: Source;
  /** For a page that no source has: the characters of the source that it lacks, and its own for them. */
  changes?: readonly [theirs: string, own: string];
}

const standard = (name: string, summary: string): Page => ({
  name,
  summary,
  source: ['@exodus/bytes', name],
});
const other = (name: string, summary: string, label = name): Page => ({
  name,
  summary,
  source: ['iconv-lite', label],
});
const ibm = (number: number, summary: string): Page =>
  other(`ibm${number}`, summary, `cp${number}`);
const dos = (number: number, summary: string): Page => ibm(number, `DOS ${summary}`);
const mac = (name: string, summary: string, label: string): Page =>
  other(name, `Mac OS ${summary}`, label);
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
  other('us-ascii', 'Seven-bit ASCII'),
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
  other('koi8-t', 'KOI8 Tajik'),
  other(
    'ibm1168',
    'KOI8-U as RFC 2319 has it, with two box drawings in place of Belarusian letters',
  ),
  dos(437, 'United States'),
  dos(720, 'Arabic'),
  dos(737, 'Greek'),
  dos(775, 'Baltic'),
  dos(808, 'Russian with the euro sign'),
  dos(850, 'Western European'),
  dos(852, 'Central European'),
  dos(855, 'Cyrillic'),
  dos(856, 'Hebrew, as IBM has it'),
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
  dos(1125, 'Ukrainian'),
  other('mik', 'DOS Bulgarian'),
  {
    ...other('mazovia', 'DOS Polish', 'ibm437'),
    changes: ['åìÅÉæÆòÿ£₧áíúñÑªº', 'ąćĄĘęłĆŚŁśŹŻÓńŃźż'],
  },
  ibm(922, 'IBM Estonian'),
  ibm(1046, 'IBM Arabic'),
  ibm(1124, 'IBM Ukrainian'),
  ibm(1129, 'IBM Vietnamese'),
  ibm(1133, 'IBM Lao'),
  ibm(1161, 'IBM Thai with the euro sign'),
  ibm(1162, 'IBM Thai, as Windows has it'),
  ibm(1163, 'IBM Vietnamese with the euro sign'),
  standard('macintosh', 'Mac OS Roman'),
  standard('x-mac-cyrillic', 'Mac OS Cyrillic'),
  mac('x-mac-ce', 'Central European', 'maccenteuro'),
  mac('x-mac-croatian', 'Croatian', 'maccroatian'),
  mac('x-mac-greek', 'Greek', 'macgreek'),
  mac('x-mac-icelandic', 'Icelandic', 'maciceland'),
  mac('x-mac-romanian', 'Romanian', 'macromania'),
  mac('x-mac-thai', 'Thai', 'macthai'),
  mac('x-mac-turkish', 'Turkish', 'macturkish'),
  other('armscii-8', 'Armenian'),
  other('georgian-academy', 'Georgian, in the order of the Academy'),
  other('georgian-ps', 'Georgian, in the order of the Parliament'),
  other('hp-roman8', 'HP Western European'),
  other('iso646-cn', 'Seven-bit Chinese, with the yuan sign and the overline'),
  other('iso646-jp', 'Seven-bit Japanese, with the yen sign and the overline'),
  other('kz-1048', 'Kazakh', 'rk1048'),
  other('ptcp154', 'Kazakh and other Asian Cyrillic', 'pt154'),
  other('tcvn', 'Vietnamese, TCVN 5712'),
  other('viscii', 'Vietnamese'),
  ebcdic('ibm037', 'United States and Canada'),
  ebcdic('ibm273', 'German'),
  ebcdic('ibm500', 'International'),
  ebcdic('ibm1047', 'Latin-1, as z/OS UNIX has it'),
  ebcdic('ibm1140', 'United States and Canada with the euro sign'),
  ebcdic('ibm1141', 'German with the euro sign'),
  standard('x-user-defined', 'ASCII, with the other bytes as U+F780 to U+F7FF'),
];
