import { gzipSync } from 'node:zlib';
import { decodeInto } from '@x/codec';
import { createDecider } from '@x/detect';
import { getCodec } from '@x/encodings';
import { hex } from '@x/testkit';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';

const WINDOW = 65_536;
const line = 'The quick brown fox jumps over the lazy dog, and that is all.\n';
const filler = (length) => line.repeat(Math.ceil(length / line.length)).slice(-length);
const far = filler(3 * WINDOW);

/** Joins bytes and `[text, encoding]` pairs; a bare string is UTF-8. */
const join = (...parts) =>
  Buffer.concat(
    parts.map((part) => (Array.isArray(part) ? iconv.encode(...part) : Buffer.from(part))),
  );

function decide(bytes, options, size) {
  let text = '';
  const decider = createDecider({ ...options, getCodec }, (encoding, offset) =>
    decodeInto(getCodec(encoding), 'throw', offset, (piece) => {
      text += piece;
    }),
  );
  const buffer = new Uint8Array(size);
  try {
    for (let start = 0; start < bytes.length; start += size) {
      const chunk = bytes.subarray(start, start + size);
      buffer.set(chunk);
      decider.write(buffer.subarray(0, chunk.length));
    }
    decider.end();
    return { text, ...decider.detection };
  } catch (error) {
    return { text, error, message: error.message };
  }
}

/** The outcome, once it has been seen to be the same in chunks of several sizes. */
function read(bytes, options = {}) {
  const whole = decide(bytes, options, bytes.length);
  for (const size of [997, WINDOW - 1]) expect(decide(bytes, options, size)).toEqual(whole);
  return whole;
}

describe('what shows only late', () => {
  test.each([
    ['utf-8', 'jalapeño'],
    ['windows-1252', 'Müller, Straße, Größe: „ja“ für 5 €'],
    ['windows-1251', 'Съешь же ещё этих мягких французских булок, да выпей чаю.'],
    ['shift_jis', 'これは日本語の文章です。今日は天気がとても良いですね。'],
    ['gbk', '这是一个用中文写的句子，我们今天都很高兴。'],
  ])('%s, wherever the edge of the window falls', (encoding, words) => {
    for (const length of [WINDOW / 2 - 3, WINDOW - 6, WINDOW - 1, WINDOW, 3 * WINDOW]) {
      const text = `${filler(length)}${words}\n${filler(WINDOW)}`;
      const bytes = join([text, encoding]);
      expect(decide(bytes, {}, 9973)).toMatchObject({ text, encoding });
    }
  });

  test('a page that tied, even if the edge cuts the first word that tells it apart', () => {
    for (const length of [WINDOW - 23, WINDOW - 22, 2 * WINDOW]) {
      const text = `Müller, Straße, Größe${' '.repeat(length)}Łódź, Wałęsa, świeży sąd`;
      expect(read(join([text, 'cp1250']))).toMatchObject({ text, encoding: 'windows-1250' });
    }
  });

  test('kanji after kana, which EUC-JP and GBK write alike', () => {
    const text = `x${'ありがとうございます'.repeat(5000)}今日は天気がとても良いですね。`;
    expect(read(join([text, 'euc-jp']))).toMatchObject({ text, encoding: 'euc-jp' });
  });

  test("ISO-2022-JP's first switch", () => {
    const bytes = join(far, hex('1B 24 42 3F 39 1B 28 42'));
    expect(read(bytes)).toMatchObject({ text: `${far}森`, encoding: 'iso-2022-jp' });
  });

  test('a declaration still counts, and still yields to UTF-8', () => {
    const text = `<meta charset="iso-8859-15">${far}5 €`;
    expect(read(join([text, 'iso-8859-15']))).toMatchObject({ text, evidence: 'declaration' });
    expect(read(join(text))).toMatchObject({ text, encoding: 'utf-8' });
  });

  test.each(['🌵', '¥'])('gb18030 is the name once %s needs it', (character) => {
    const text = `${'这是一个用中文写的句子，我们今天都很高兴。1\n'.repeat(4000)}`;
    expect(read(join([text, 'gbk'])).encoding).toBe('gbk');
    expect(read(join([text + character, 'gb18030']))).toMatchObject({
      text: text + character,
      encoding: 'gb18030',
    });
  });
});

describe('what is refused', () => {
  test.each([
    ['ASCII', '', 'utf-8'],
    ['UTF-8', 'jalapeño\n', 'utf-8'],
    ['a code page', 'Müller, Straße, Größe\n', 'cp1252'],
    ['a stray NUL', 'one\0two\n', 'utf-8'],
  ])('UTF-16 appended long after %s', (_, head, encoding) => {
    for (const tail of ['out\r\n', 'Привет, мир\r\n'.repeat(9000)]) {
      const before = join([head + far, encoding]);
      const { text, error } = read(join(before, [tail, 'utf-16le']));
      expect(text.startsWith(head + far)).toBe(true);
      expect(error).toMatchObject({ code: 'ERR_AMBIGUOUS', offset: before.length });
      expect(error.message).toContain('UTF-16 starts');
    }
  });

  test('UTF-8 after a few accents in a code page', () => {
    const head = `Müller, Straße, Größe\n${far}`;
    const { text, error } = read(join([head, 'cp1252'], 'àéîõü café déjà vu, à côté\n'));
    expect(text).toBe(head);
    expect(error.offset).toBe(head.length);
    expect(error.message).toContain('was read as windows-1252');
  });

  test('another script, when the text already given would read otherwise in it', () => {
    const head = `Müller, Straße, Größe\n${far}`;
    const russian = 'Съешь же ещё этих мягких французских булок, да выпей чаю.\n'.repeat(9);
    const { text, error } = read(join([head, 'cp1252'], [russian, 'cp1251']));
    expect(text).toBe(head);
    expect(error).toMatchObject({ code: 'ERR_AMBIGUOUS', offset: head.length });
    expect(error.candidates.map(({ encoding }) => encoding)).toContain('windows-1252');
  });

  test('a weak guess, with the text before it and each reading of it', () => {
    const bytes = join(far, 'code ', hex('E0'), '\n');
    const candidates = ['iso-8859-5', 'koi8-r', 'ibm866', 'windows-1251'];
    const { text, error } = read(bytes, { candidates, minConfidence: 1 });
    expect(text).toBe(`${far}code `);
    expect(error).toMatchObject({ code: 'ERR_AMBIGUOUS', offset: text.length });
    expect(error.candidates.length).toBeGreaterThan(1);
    for (const { encoding, preview } of error.candidates) {
      expect(preview).toBe(`code ${iconv.decode(Buffer.of(0xe0), encoding)}`);
      expect(error.message).toContain(preview);
    }
    expect(read(bytes, { candidates, minConfidence: 0 }).confidence).toBeLessThan(1);
  });

  test('binary data after text', () => {
    const numbers = Array.from({ length: 9000 }, (_, number) => number ** 3).join();
    expect(read(join(far, gzipSync(numbers))).error.code).toBe('ERR_BINARY');
  });
});

test('a switch to ISO-2022-JP after terminal escapes is an error, wherever the input is cut', () => {
  const before = `\x1b[31mred\x1b[0m\n${far}`;
  const bytes = join(`${before}\x1b$B?9\x1b(B\n`);
  for (const cut of [0, 1, 2, 3]) {
    const { text, error } = decide(bytes, {}, before.length + cut);
    expect(text).toBe(`${before}\x1b$`);
    expect(error).toMatchObject({ code: 'ERR_AMBIGUOUS', offset: before.length });
  }
  expect(read(bytes, { minConfidence: 0 }).text).toBe(bytes.toString());
});

describe('what is still text', () => {
  test.each([
    ['terminal colours', '\x1b[32mok\x1b(B\x1b[m done\n'.repeat(20_000)],
    ['NULs between names', `${far}${'./some/folder/and a file name.txt\0'.repeat(9000)}`],
    ['a block of NULs from a crash', `señal\n${far}${'\0'.repeat(WINDOW)}${line}`],
  ])('%s', (_, text) => {
    expect(read(join(text))).toMatchObject({ text, encoding: 'utf-8' });
  });
});

describe('a few names among ASCII give the right text or ERR_AMBIGUOUS', () => {
  test.each([
    ['windows-1251', 'Ольга Петрова'],
    ['koi8-r', 'Ольга Петрова'],
    ['ibm866', 'Ольга Петрова'],
    ['gbk', '王小明'],
    ['big5', '陳美玲'],
    ['shift_jis', '山田太郎'],
    ['euc-jp', '山田さくら'],
    ['euc-kr', '김민준'],
    ['windows-1253', 'Γιώργος Παπαδόπουλος'],
    ['windows-1255', 'דוד כהן'],
    ['windows-1256', 'محمد عبد الله'],
    ['windows-874', 'สมชาย ใจดี'],
    ['windows-1250', 'Jiří Dvořák'],
    ['iso-8859-2', 'Michał Wiśniewski'],
    ['windows-1254', 'Ayşe Yılmaz'],
    ['windows-1257', 'Jānis Bērziņš'],
    ['ibm850', 'Jürgen Müller'],
    ['macintosh', 'René Lefèvre'],
  ])('%s: %s', (encoding, name) => {
    for (const before of [line, far]) {
      const whole = `${before}Please send the report to ${name} by Friday.\n${line}`;
      const { text, error } = decide(join([whole, encoding]), {}, WINDOW);
      expect(text).toBe(error?.code === 'ERR_AMBIGUOUS' ? whole.slice(0, text.length) : whole);
    }
  });

  test.each(['José García', '£25', '5 €', '“quoted”', 'it’s'])('%s is plainly Western', (words) => {
    const text = `${far}We wrote ${words} in the report.\n`;
    expect(decide(join([text, 'cp1252']), {}, WINDOW)).toMatchObject({
      text,
      encoding: 'windows-1252',
    });
  });
});

test('it is settled once no byte could change the encoding', () => {
  const decider = createDecider({ getCodec });
  decider.write(join(far));
  expect([decider.detection.encoding, decider.settled]).toEqual(['utf-8', false]);
  expect(decider.alike).toContain('windows-1251');
  decider.write(join('señal', far));
  expect([decider.alike, decider.settled]).toEqual([['utf-8'], true]);
});

test('bytes pass uncopied once it has decided', () => {
  const chunks = [];
  const sink = { write: (chunk) => chunks.push(chunk), end() {}, replaced: 0 };
  const decider = createDecider({ getCodec }, () => sink);
  const chunk = join(far);
  decider.write(chunk);
  decider.write(chunk);
  expect(chunks.at(-1)).toBe(chunk);
});
