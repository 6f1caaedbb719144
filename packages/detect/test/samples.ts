import { getCodec } from '@x/encodings';
import iconv from 'iconv-lite';
import { detect } from '../src/index.ts';

/** Model-written sentences, each with the encodings that it is tried in. */
export const sentences: [text: string, encodings: string][] = [
  [
    'Die Züge nach Köln fahren wegen größerer Störungen heute später ab.',
    'windows-1252 ibm850 ibm437 macintosh',
  ],
  [
    'Le cœur de la vieille ville a été rénové pour 20 € par habitant, déjà payés.',
    'windows-1252 iso-8859-15',
  ],
  [
    'Amanhã não haverá reunião, porque o João ainda está de férias em São Tomé.',
    'windows-1252 ibm850',
  ],
  [
    'Wczoraj wieczorem śnieg zasypał wszystkie drogi prowadzące do Łodzi i Gdańska.',
    'windows-1250 iso-8859-2 ibm852 x-mac-ce',
  ],
  [
    'Včera večer napadl sníh a všechny žluté tramvaje zůstaly stát před nádražím.',
    'windows-1250 iso-8859-2 ibm852',
  ],
  [
    'Vakar vakare sniegas užvertė visus kelius, vedančius į Klaipėdą ir Šiaulius.',
    'windows-1257 iso-8859-13 ibm775 iso-8859-4',
  ],
  [
    'Dün akşam yağan kar yüzünden İstanbul yolları sabaha kadar kapalı kaldı.',
    'windows-1254 ibm857',
  ],
  [
    'Hôm qua trơ\u0300i mưa râ\u0301t to nên chúng tôi pha\u0309i ơ\u0309 nhà đo\u0323c sách.',
    'windows-1258',
  ],
  [
    'Вчера вечером снег засыпал все дороги, и Мария осталась в Ярославле.',
    'windows-1251 koi8-r ibm866 iso-8859-5 x-mac-cyrillic ibm855',
  ],
  ['ВЧЕРА ВЕЧЕРОМ СНЕГ ЗАСЫПАЛ ВСЕ ДОРОГИ', 'windows-1251 koi8-r ibm866 iso-8859-5'],
  ['Учора ввечері сніг засипав усі дороги, і Євген не доїхав до Києва.', 'windows-1251 koi8-u'],
  [
    'Χθες το βράδυ το χιόνι έκλεισε τους δρόμους και η Άννα έμεινε στο σπίτι.',
    'windows-1253 iso-8859-7 ibm737',
  ],
  ['אתמול בערב ירד שלג כבד וכל הדרכים לירושלים נסגרו עד הבוקר.', 'windows-1255 iso-8859-8 ibm862'],
  ['.רקובה דע ורגסנ םילשוריל םיכרדה לכו דבכ גלש דרי ברעב לומתא', 'iso-8859-8'],
  ['تساقطت الثلوج مساء أمس وأغلقت جميع الطرق المؤدية إلى المدينة.', 'windows-1256 iso-8859-6'],
  ['เมื่อวานฝนตกหนักมากจนถนนทุกสายในเมืองถูกน้ำท่วม', 'windows-874'],
  ['昨日の夜は大雪で、東京へ向かう電車がすべて止まりました。', 'shift_jis euc-jp'],
  ['ｻﾄｳ ﾊﾅｺ,ﾀｶﾊｼ ｹﾝｲﾁ,ﾜﾀﾅﾍﾞ ﾕｳｺ,ｲﾄｳ ﾏｺﾄ', 'shift_jis euc-jp'],
  ['昨天晚上下了大雪，通往北京的道路全部关闭了。', 'gbk'],
  ['昨天晚上下了大雨，通往台北的道路全部關閉了。', 'big5 gbk'],
  ['어제 저녁에 눈이 많이 내려서 서울로 가는 길이 모두 막혔습니다.', 'euc-kr'],
  ['╔══════╤═════╗\n║ Name │ Qty ║\n╚══════╧═════╝', 'ibm437'],
  ['┌────────┐\n│ Отчёт о продажах │\n└────────┘', 'ibm866 koi8-r'],
];

/** The bytes of `text`, from an independent library. */
export function save(text: string, encoding: string): Uint8Array {
  const name = { 'x-mac-ce': 'maccenteuro', 'x-mac-cyrillic': 'maccyrillic' }[encoding] ?? encoding;
  const bytes = iconv.encode(text, name);
  if (iconv.decode(bytes, name, { stripBOM: false }) !== text)
    throw new Error(`${encoding} lacks some of ${text}`);
  return bytes;
}

/** The text that `bytes` give under the encoding detected, and the confidence in it. */
export function read(bytes, options?) {
  const { encoding, confidence } = detect(bytes, options);
  return { text: encoding && getCodec(encoding).decode(bytes, { errors: 'replace' }), confidence };
}

/** Three English lines that mention `phrase`. */
export function amongEnglish(phrase: string): string {
  return `The parcel left our depot on Monday.\nIt was signed for by ${phrase} at noon.\nThank you.\n`;
}

/** Bytes that look random, the same ones for a seed. */
export function noise(length: number, seed: number): Uint8Array {
  let state = seed * 2654435761;
  return Uint8Array.from({ length }, () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return state >>> 24;
  });
}
