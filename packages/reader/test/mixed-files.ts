// Makes files in two encodings, and clean ones, from lines of text.
import iconv from 'iconv-lite';

/** Every page that detection considers, with languages that are saved in it. */
export const pages = Object.entries({
  'windows-1252': 'de fr es pt sv',
  'iso-8859-15': 'fr fi',
  ibm850: 'de fr es',
  ibm437: 'de sv',
  macintosh: 'de fr',
  'windows-1250': 'pl cs hu',
  'iso-8859-2': 'pl cs',
  ibm852: 'pl cs hu',
  'x-mac-ce': 'cs',
  'windows-1257': 'lt lv',
  'iso-8859-13': 'lt',
  'iso-8859-4': 'lv',
  ibm775: 'lt',
  'windows-1254': 'tr',
  ibm857: 'tr',
  'windows-1258': 'vi',
  'windows-1251': 'ru uk bg',
  'koi8-r': 'ru',
  'koi8-u': 'uk',
  'iso-8859-5': 'ru',
  ibm866: 'ru',
  ibm855: 'bg',
  'x-mac-cyrillic': 'ru',
  'windows-1253': 'el',
  'iso-8859-7': 'el',
  ibm737: 'el',
  'windows-1255': 'he',
  'iso-8859-8': 'he',
  ibm862: 'he',
  'windows-1256': 'ar',
  'iso-8859-6': 'ar',
  'windows-874': 'th',
  shift_jis: 'ja',
  'euc-jp': 'ja',
  gbk: 'zh-hans',
  gb18030: 'zh-hans',
  big5: 'zh-hant',
  'euc-kr': 'ko',
}).map(([page, languages]) => ({ page, languages: languages.split(' ') }));

const consoles = [
  ['windows-1252', 'ibm850'],
  ['windows-1250', 'ibm852'],
  ['windows-1251', 'ibm866'],
  ['windows-1253', 'ibm737'],
  ['windows-1254', 'ibm857'],
  ['windows-1255', 'ibm862'],
  ['windows-1257', 'ibm775'],
];
const siblingOf = (page) =>
  consoles.find((pair) => pair.includes(page))?.find((other) => other !== page);
const theirNames = { 'x-mac-ce': 'maccenteuro', 'x-mac-cyrillic': 'maccyrillic' };

function encode(text, encoding, addBOM = false) {
  // That page has five tones as marks of their own.
  const spelled = encoding === 'windows-1258' ? withTonesApart(text) : text;
  const name = theirNames[encoding] ?? encoding;
  const bytes = iconv.encode(spelled, name, { addBOM });
  return { bytes, text: spelled, fits: iconv.decode(bytes, name) === spelled };
}

function withTonesApart(text) {
  const tones = /[\u0300\u0301\u0303\u0309\u0323]/g;
  return text.replace(/[ơưăđ]|([^\0-\xff]|[ãìòõýÃÌÒÕÝ])/g, (same, letter) => {
    const parts = letter?.normalize('NFD');
    return letter ? parts.replace(tones, '').normalize() + (parts.match(tones)?.[0] ?? '') : same;
  });
}

const join = (...parts) => ({
  bytes: Buffer.concat(parts.map(({ bytes }) => bytes)),
  text: parts.map(({ text }) => text).join(''),
});

function rewrite({ bytes, text }, from, to) {
  return { text, bytes: Buffer.from(bytes.toString('latin1').replace(from, to), 'latin1') };
}

/** For each kind, what makes a file of it from a page, a source of lines and a source of choices. */
export const kinds = {
  'UTF-8 lines in a page': ({ page, some, few }) =>
    join(encode(some(), page), encode(few(), 'utf-8'), encode(some(0), page)),
  "a page's lines in UTF-8": ({ page, some, few }) =>
    join(encode(some(), 'utf-8'), encode(few(2), page), encode(some(0), 'utf-8')),
  'a page, then UTF-8': ({ page, some }) => join(encode(some(), page), encode(some(), 'utf-8')),
  'Windows and console lines': ({ page, some, few }) =>
    siblingOf(page) &&
    join(encode(some(), page), encode(few(), siblingOf(page)), encode(some(0), page)),
  'UTF-16 after 8-bit text': ({ page, some, few, pick }) =>
    join(
      encode(some(), pick([page, 'utf-8']), pick([true, false])),
      encode(few(), 'utf-16le', pick([true, false])),
    ),
  '8-bit lines in UTF-16': ({ page, some, few, pick, order }) =>
    join(
      encode(some(), order, true),
      encode(few(2), pick([page, 'utf-8'])),
      encode(some(0), order),
    ),
  'a change of byte order': ({ some, few, pick, order }) =>
    join(
      encode(some(), order, true),
      encode(few(), order === 'utf-16le' ? 'utf-16be' : 'utf-16le', pick([true, false])),
    ),
  'UTF-16 after autocrlf': ({ some, order }) =>
    rewrite(encode(some(), order, true), /(?<!\r)\n/g, '\r\n'),
  'UTF-16 with 8-bit line ends': ({ some, order }) => {
    const lines = some().split(/(\r?\n)/);
    return join(
      ...lines.map((part, index) => encode(part, index % 2 ? 'utf-8' : order, index === 0)),
    );
  },
};

/** The same for files in one encoding. */
export const cleanKinds = {
  'a page': ({ page, some }) => encode(some(1), page),
  'UTF-8': ({ some, pick }) => encode(some(1), 'utf-8', pick([true, false])),
  'UTF-16': ({ some, pick, order }) =>
    encode(some(1).slice(0, pick([-2, undefined])), order, pick([true, false])),
};

/** `count` files of a kind in each page. `linesIn` gives the lines of a language. */
export function* filesOf(make, linesIn, count, seed) {
  let state = seed;
  const below = (limit) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  const pick = (choices) => choices[below(choices.length)];
  for (const { page, languages } of pages) {
    for (let made = 0; made < count; made++) {
      const pool = poolOf(linesIn, pick(languages), page);
      const end = pick(['\r\n', '\r\n', '\n']);
      const linesFrom = (lines, length) => Array.from({ length }, () => pick(lines) + end).join('');
      const file = make({
        page,
        pick,
        order: pick(['utf-16le', 'utf-16le', 'utf-16be']),
        some: (least = 4) => linesFrom(pool.all, pick([least, 8, 20, 60])),
        few: (least = 1) => linesFrom(pool.beyondAscii, pick([least, least, 3, 10])),
      });
      if (file) yield { page, ...file };
    }
  }
}

const pools = new Map();

/** The lines of a language that a page can write, and its sibling too. */
function poolOf(linesIn, language, page) {
  const key = `${language} ${page}`;
  if (!pools.has(key)) {
    const all = linesIn(language).filter((line) =>
      [page, siblingOf(page) ?? page].every((encoding) => encode(line, encoding).fits),
    );
    pools.set(key, { all, beyondAscii: all.filter((line) => /[^\0-\x7f]/.test(line)) });
  }
  return pools.get(key);
}
