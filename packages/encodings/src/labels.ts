import { type EncodingLabels, type LabelTable, listTable } from './label-table.ts';
import { unicodeAliases } from './unicode-labels.ts';

/**
 * The labels of the legacy encodings: WHATWG's, and the usual ones of iconv, Python, Java and .NET.
 * The more usual encodings come first, and win a tie for the nearest label.
 */
const aliases: LabelTable = {
  'windows-1252': '#1252 x-cp1252 win1252 ms-ansi ibm1252',
  'windows-1250': '#1250 x-cp1250 win1250 ms-ee',
  'windows-1251': '#1251 x-cp1251 win1251 ms-cyrl ansi-1251',
  'windows-1253': '#1253 x-cp1253 win1253 ms-greek',
  'windows-1254': '#1254 x-cp1254 win1254 ms-turk',
  'windows-1255': '#1255 x-cp1255 win1255 ms-hebr',
  'windows-1256': '#1256 x-cp1256 win1256 ms-arab',
  'windows-1257': '#1257 x-cp1257 win1257 winbaltrim',
  'windows-1258': '#1258 x-cp1258 win1258',
  'windows-874': `#874 dos-874 tis-620 win874 ms874 x-windows-874 tis620-0 tis620.2529-1
    tis620.2533-0 iso-ir-166`,

  'us-ascii': `#20127 ascii ansi_x3.4-1968 ansi_x3.4-1986 us iso646-us iso_646.irv:1991 iso-ir-6
    646 cp367 ibm367 csascii ansi_x3.4 iso_646.irv ascii8bit`,
  'iso-8859-1': `#28591 latin1 l1 iso8859-1 iso88591 iso_8859-1 iso_8859-1:1987 8859_1 iso-ir-100
    csisolatin1 cp819 ibm819 819 latin iso-latin-1 binary`,
  'iso-8859-2': `#28592 latin2 l2 iso8859-2 iso88592 iso_8859-2 iso_8859-2:1987 8859_2 iso-ir-101
    csisolatin2 cp912 ibm912 iso-latin-2`,
  'iso-8859-3': `#28593 latin3 l3 iso8859-3 iso88593 iso_8859-3 iso_8859-3:1988 8859_3 iso-ir-109
    csisolatin3 cp913 ibm913`,
  'iso-8859-4': `#28594 latin4 l4 iso8859-4 iso88594 iso_8859-4 iso_8859-4:1988 8859_4 iso-ir-110
    csisolatin4 cp914 ibm914`,
  'iso-8859-5': `#28595 cyrillic iso8859-5 iso88595 iso_8859-5 iso_8859-5:1988 8859_5 iso-ir-144
    csisolatincyrillic cp915 ibm915`,
  'iso-8859-6': `#28596 arabic iso8859-6 iso88596 iso_8859-6 iso_8859-6:1987 8859_6 iso-ir-127
    csisolatinarabic asmo-708 ecma-114 iso-8859-6-e iso-8859-6-i csiso88596e csiso88596i cp1089
    ibm1089 arabic8`,
  'iso-8859-7': `#28597 greek greek8 iso8859-7 iso88597 iso_8859-7 iso_8859-7:1987 iso_8859-7:2003
    8859_7 iso-ir-126 csisolatingreek ecma-118 elot_928 sun_eu_greek cp813 ibm813`,
  'iso-8859-8': `#28598 hebrew visual iso8859-8 iso88598 iso_8859-8 iso_8859-8:1988 8859_8
    iso-ir-138 csisolatinhebrew iso-8859-8-e csiso88598e cp916 ibm916 hebrew8`,
  'iso-8859-8-i': '#38598 logical csiso88598i',
  'iso-8859-9': `#28599 latin5 l5 iso8859-9 iso88599 iso_8859-9 iso_8859-9:1989 8859_9 iso-ir-148
    csisolatin5 cp920 ibm920 turkish turkish8`,
  'iso-8859-10': '#28600 latin6 l6 iso8859-10 iso885910 iso_8859-10:1992 iso-ir-157 csisolatin6',
  'iso-8859-11': '#28601 thai thai8 iso8859-11 iso885911 iso_8859-11:2001 x-iso-8859-11',
  'iso-8859-13': '#28603 latin7 l7 iso8859-13 iso885913 8859_13 iso-ir-179',
  'iso-8859-14': `#28604 latin8 l8 iso8859-14 iso885914 iso_8859-14:1998 iso-ir-199 iso-celtic
    celtic celtic8`,
  'iso-8859-15': `#28605 latin9 l9 latin0 iso8859-15 iso885915 iso_8859-15 iso_8859-15:1998 8859_15
    iso-ir-203 csisolatin9 iso8859_15_fdis cp923 ibm923 iso-latin-9 csiso885915`,
  'iso-8859-16': '#28606 latin10 l10 iso_8859-16:2001 iso-ir-226 csiso885916',
  'koi8-r': '#20866 koi koi8 koi8_r cskoi8r cp878 ibm878',
  'koi8-u': '#21866 koi8-ru cskoi8u',
  'koi8-t': '',
  ibm1168: 'cp1168',

  shift_jis: `#932 shift-jis sjis x-sjis csshiftjis ms932 ms_kanji windows-31j cswindows31j
    sjis-win sjis-open ms31j`,
  'euc-jp': `#51932 #20932 x-euc-jp cseucpkdfmtjapanese ujis eucjis
    extended_unix_code_packed_format_for_japanese`,
  'iso-2022-jp': '#50220 #50221 csiso2022jp jis ms50220 ms50221 x-windows-50220 x-windows-50221',
  gbk: `#936 x-gbk gb2312 gb_2312 gb_2312-80 gb2312-1980 csgb2312 csiso58gb231280 iso-ir-58 chinese
    euc-cn x-euc-cn eucgb2312-cn ms936 x-mswin-936`,
  gb18030: '#54936 gb18030-2000 gb18030-2005 gb18030-2022',
  big5: '#950 big5-hkscs hkscs cn-big5 csbig5 x-x-big5 big5-tw bigfive ms950 x-windows-950',
  'euc-kr': `#949 #51949 cseuckr korean ks_c_5601 ks_c_5601-1987 ks_c_5601-1989 ksc5601 ksc_5601
    csksc56011987 ks_x_1001 iso-ir-149 uhc ms949 mscp949 x-windows-949`,
  'iso-2022-kr': '#50225 csiso2022kr',
  'hz-gb-2312': '#52936 hz hz-gb',

  ibm437: '#437 csibm437 cspc8codepage437 oem-us',
  ibm720: '#720 dos-720',
  ibm737: '#737 csibm737 x-ibm737',
  ibm775: '#775 csibm775 cspc775baltic',
  ibm808: '#808',
  ibm850: '#850 csibm850 cspc850multilingual',
  ibm852: '#852 csibm852 cspcp852',
  ibm855: '#855 csibm855',
  ibm856: '#856 csibm856 x-ibm856',
  ibm857: '#857 csibm857',
  ibm858: '#858 ibm00858 cp00858 ccsid00858 csibm858',
  ibm860: '#860 csibm860',
  ibm861: '#861 csibm861 cp-is',
  ibm862: '#862 dos-862 csibm862 cspc862latinhebrew',
  ibm863: '#863 csibm863',
  ibm864: '#864 csibm864',
  ibm865: '#865 csibm865',
  ibm866: '#866 csibm866',
  ibm869: '#869 csibm869 cp-gr',
  ibm1125: '#1125 csibm1125 ruscii cp866u',
  mik: '',
  mazovia: 'cp620 cp667 cp790',

  ibm922: '#922 csibm922 x-ibm922',
  ibm1046: '#1046 csibm1046 x-ibm1046',
  ibm1124: '#1124 csibm1124 x-ibm1124',
  ibm1129: '#1129 csibm1129 x-ibm1129',
  ibm1133: '#1133 csibm1133',
  ibm1161: '#1161 csibm1161',
  ibm1162: '#1162 csibm1162',
  ibm1163: '#1163 csibm1163',

  macintosh: '#10000 mac mac-roman x-mac-roman csmacintosh',
  'x-mac-cyrillic': '#10007 #10017 mac-cyrillic x-mac-ukrainian mac-ukraine x-mac-ukraine mac-uk',
  'x-mac-ce': '#10029 mac-ce mac-centraleurope x-mac-centraleurope mac-centeuro mac-latin2',
  'x-mac-croatian': '#10082 mac-croatian',
  'x-mac-greek': '#10006 mac-greek',
  'x-mac-icelandic': '#10079 mac-icelandic mac-iceland x-mac-iceland',
  'x-mac-romanian': '#10010 mac-romanian mac-romania x-mac-romania',
  'x-mac-thai': '#10021 mac-thai',
  'x-mac-turkish': '#10081 mac-turkish',

  'armscii-8': '',
  'georgian-academy': '',
  'georgian-ps': '',
  'hp-roman8': 'roman8 r8 x-roman8 cshproman8 hp8 cp1051 ibm1051',
  'iso646-cn': 'cn gb_1988-80 iso-ir-57',
  'iso646-jp': 'jp jis_c6220-1969-ro iso-ir-14 csiso14jisc6220ro',
  'kz-1048': 'rk1048 strk1048-2002 cskz1048',
  ptcp154: 'pt154 cp154 csptcp154 cyrillic-asian',
  tcvn: 'tcvn-5712 tcvn5712-1',
  viscii: 'csviscii',

  ibm037: '#037 #37 ibm-37 csibm037 ebcdic-cp-us ebcdic-cp-ca ebcdic-cp-nl ebcdic-cp-wt',
  ibm273: '#273 #20273 csibm273',
  ibm500: '#500 csibm500 ebcdic-cp-be ebcdic-cp-ch',
  ibm1047: '#1047 ibm01047 csibm1047',
  ibm1140: '#1140 ibm01140 cp01140 ccsid01140 ebcdic-us-37+euro',
  ibm1141: '#1141 ibm01141 cp01141 ccsid01141 ebcdic-de-273+euro',

  'utf-7': '#65000 u7 unicode-1-1-utf-7 csunicode11utf7 csutf7',
  'utf-7-imap': 'imap-mailbox-name x-imap4-modified-utf7 csutf7imap',
  'cesu-8': 'cscesu-8',

  'x-user-defined': '',
};

/** Every encoding that `getCodec` knows. The result is the caller's own. */
export function listEncodings(): EncodingLabels[] {
  return listTable({ ...unicodeAliases, ...aliases });
}

/** Whether a string is, letter for letter, the name of an encoding. */
export function isName(label: string): boolean {
  return Object.hasOwn(unicodeAliases, label) || Object.hasOwn(aliases, label);
}
