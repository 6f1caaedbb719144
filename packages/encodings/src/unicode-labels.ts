import type { LabelTable } from './label-table.ts';

/** The labels of the Unicode forms. They stand apart for the light entries. */
export const unicodeAliases: LabelTable = {
  'utf-8': `#65001 unicode-1-1-utf-8 unicode11utf8 unicode20utf8 x-unicode20utf8 utf8 u8 csutf8
    utf8mb3 utf8mb4 utf-8-nobom`,
  'utf-8-sig': 'utf-8-bom',
  'utf-16': 'u16 csutf16 x-utf-16le-bom',
  'utf-16le': `#1200 csunicode iso-10646-ucs-2 ucs-2 ucs-2le unicode unicodefeff unicodelittle
    unicodelittleunmarked csutf16le x-utf-16le`,
  'utf-16be': `#1201 unicodefffe ucs-2be unicodebig unicodebigunmarked bigendianunicode csutf16be
    x-utf-16be`,
  'utf-32': 'u32 ucs-4 iso-10646-ucs-4 csutf32 x-utf-32le-bom',
  'utf-32le': '#12000 ucs-4le csutf32le x-utf-32le',
  'utf-32be': '#12001 ucs-4be bigendianutf32 csutf32be x-utf-32be',
};
