/**
 * Characters that are no sign of mojibake wherever they stand: ASCII, most small letters, and scripts
 * that no page has. Mojibake holds some of them too, but next to never without others. V8 takes ten
 * times as long over a class of more than 16 ranges, so the commonest have one of their own.
 */
const COMMON = '[\\0-\\x7fáäéíóöüά-ώа-џא-תء-ي\\u0900-\\u0dff\\u1ea0-\\u1ef9ぁ-ヶ\\uac00-\\udfff]';
const LESS_COMMON = [
  '[ßçúąćčđęěğıłńřśş]',
  '[šůżžăơưőűėįųāēī]',
  '[ďģķĺļľņňţťūźșțĩũ]',
  '[ґ\\u0300-\\u0323\\u2010\\u2011]',
];

const SMALL = '[a-zà-ÿā-žơưά-ώа-я\\u1ea0-\\u1ef9]';

/** Other characters, in the places that right text has them in and other pages' letters seldom take. */
const IN_PLACE = [
  '(?<=[a-zA-Z])’(?=[a-zA-ZÉà-ÿ])',
  '(?<![^\\0-@ijlrt’])à(?![a-z\\x80-\\xff])|(?<=[ho])à(?=[imno ])',
  "(?<=[ '])è(?= )|(?<=[b-df-z])è(?=[cglmnqrstv])",
  '(?<!i)ê(?=[mnstu\\u0300-\\u0323])|ê(?=nci)',
  'ñ(?=[aeiouáíóú])|ã(?=[oe])|õ(?=e)',
  'ô|â(?=[cgmn\\u0300-\\u0323])|(?<=[ao])[îû](?=[lnt])',
  '(?<=pi| o|[nr]t)ù|(?<=pu|er|ci)ò',
  `(?<![^\\0-@’])[ÁÉÍÓÚÖÜÇČŠŽİĐΆ-ΩЄ-Я](?=${SMALL})`,
  '(?<![^\\0-\\x7f«])\\xa0',
  '(?<![^\\0-@])[“„«¿¡–—]|[”“»…](?![^\\0-@])(?<![^\\0-\\x7f\\xa0а-яά-ώ].)',
];

/** The engine keeps a record of each turn of a loop, so there is a limit to them. */
const MAX_TURNS = 512;
const ordinary = /* @__PURE__ */ new RegExp(
  `(?:${COMMON}+|${[...LESS_COMMON, ...IN_PLACE].join('|')}){0,${MAX_TURNS}}`,
  'y',
);

/**
 * The index of the first character from `from` on that is out of the ordinary, or the text's length.
 * A regular expression passes over text several times as fast as a loop can.
 */
export function skipOrdinary(text: string, from: number): number {
  for (let index = from; ; index = ordinary.lastIndex) {
    ordinary.lastIndex = index;
    ordinary.test(text);
    if (ordinary.lastIndex - index < MAX_TURNS) return ordinary.lastIndex;
  }
}
