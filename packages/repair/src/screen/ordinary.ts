/**
 * Characters that are no sign of mojibake wherever they stand: ASCII, most small letters, and scripts
 * that no page has. Mojibake holds some of them too, but next to never without others. V8 takes ten
 * times as long over a class of more than 16 ranges, so the commonest have one of their own.
 */
const COMMON = '[\\0-\\x7fáäéíóöüά-ώа-џא-תء-ي\\u0900-\\u0dff\\u1ea0-\\u1ef9ぁ-ヶ\\uac00-\\udfff]';
const LESS_COMMON = [
  '[ßúąćčđęěğıłńřśş]',
  '[šůżžăơưőűėįųāēī]',
  '[ďģķĺļľņňţťūźșțĩũ]',
  '[ґ\\u2010\\u2011]',
];

const SMALL = '[a-zà-ÿā-žơưά-ώа-я\\u1ea0-\\u1ef9]';

/** Other characters, in the places that right text has them in and other pages' letters seldom take. */
const IN_PLACE = [
  'ñ(?=[aeiouáíóú])',
  'ç(?=[aouãõ ])',
  'ã(?=[oe])|õ(?=e)',
  '(?<![^\\0-@tlj])à(?![a-z\\x80-\\xff])',
  '(?<= )è(?= )|(?<=[b-df-z])è(?=[cglmnqrstv])',
  '(?<=[a-hj-z ])ê(?=[mnst])',
  '(?<=[a-z])[âôîû](?=[a-z])(?<![a-z]{2}[âî])',
  '(?<=pi)ù|(?<=pu|er|ci)ò|(?<= o)ù',
  `(?<![^\\0-@])[ÁÉÍÓÚÖÜČŠŽİĐΆ-ΩЄ-Я](?=${SMALL})`,
  '(?<=[a-z])’(?=[a-zéèà])',
  '(?<![^\\0-@])[“„«¿¡–—]|[”“»…](?![^\\0-@])(?<![^\\0-\\x7fа-яά-ώ].)',
];

/** It is bounded, since the engine keeps a record of each turn. */
const ordinary = /* @__PURE__ */ new RegExp(
  `(?:${COMMON}+|${[...LESS_COMMON, ...IN_PLACE].join('|')}){0,512}`,
  'y',
);

/**
 * The index of the first character from `from` on that is out of the ordinary, or the text's length.
 * A regular expression passes over text several times as fast as a loop can.
 */
export function skipOrdinary(text: string, from: number): number {
  let index = from;
  for (let last = -1; index !== last; index = ordinary.lastIndex) {
    ordinary.lastIndex = last = index;
    ordinary.test(text);
  }
  return index;
}
