import { readFileSync } from 'node:fs';
import { concatBytes, EncodeError } from '@x/codec';
import { getCodec } from '@x/encodings';
import { expectEncoding, hex, seeded } from '@x/testkit';
import { createEncoder, createEncoderStream, createEncodeSink, encode } from '@x/writer';
import { appendTextFile, openTextWriter, writeTextFile, writeTextFileSync } from '@x/writer/node';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { plainForms } from '../src/substitutes/forms.generated.ts';
import { folderWith } from './files.ts';

const transliterate = true;
const ascii = { encoding: 'us-ascii', transliterate };

/** All that comes of writing the chunks: the bytes, the counts and the place of an error. */
function outcome(chunks, options) {
  const parts = [];
  const sink = createEncodeSink(options, (view) => parts.push(view.slice()));
  let index: number | undefined;
  try {
    for (const chunk of chunks) sink.write(chunk);
    sink.end();
  } catch (error) {
    if (!(error instanceof EncodeError)) throw error;
    index = error.index;
  }
  const { replaced, transliterated } = sink;
  return { bytes: concatBytes(parts), replaced, transliterated, index };
}

function expectWritten(text, encoding, written, transliterated) {
  const options = { encoding, transliterate };
  const bytes = getCodec(encoding).encode(written);
  expect(getCodec(encoding).decode(encode(text, options))).toBe(written);
  expectEncoding(() => createEncoder(options), text, { bytes, replaced: 0 });
  if (transliterated !== undefined) {
    expect(outcome(text.split(''), options).transliterated).toBe(transliterated);
  }
}

describe('composing', () => {
  test.each([
    ['Bu\u0308ro', 'windows-1252', 'Büro', 1],
    ['Vie\u0323\u0302t a\u0301', 'windows-1258', 'Viê\u0323t á', 2],
    ['и\u0306', 'koi8-r', 'й', 1],
    ['か\u3099き\u3099', 'shift_jis', 'がぎ', 2],
    ['한글'.normalize('NFD'), 'euc-kr', '한글', 2],
    ['=\u0338', 'macintosh', '≠', 1],
    ['น้ำที่สุ่ม', 'windows-874', 'น้ำที่สุ่ม', 0],
    ['\uFA10ｶﾞ', 'shift_jis', '\uFA10ｶﾞ', 0],
  ])('%j as %s', expectWritten);

  test('a form of Unicode takes the text as it is', () => {
    expectWritten('Bu\u0308ro “ok”', 'utf-8', 'Bu\u0308ro “ok”', 0);
    expectWritten('Bu\u0308ro “ok”', 'gb18030', 'Bu\u0308ro “ok”', 0);
  });

  test('what is written without the option is not counted', () => {
    const options = { encoding: 'shift_jis', transliterate };
    expect(outcome(['〜\uE000'], options)).toMatchObject({
      bytes: hex('81 60 F0 40'),
      transliterated: 0,
    });
  });
});

describe('plain forms', () => {
  test.each([
    ['Łódź “ok” – 5 €', 'Lodz "ok" - 5 EUR', 7],
    [
      'Straße, Ærø, Þórður, İzmir ı, Œuvre, Đà Nẵng',
      'Strasse, AEro, THordur, Izmir i, OEuvre, Da Nang',
    ],
    ['Əliyev, Ɓauchi, Hawaiʻi, ĳs, Ǆ, ǿ', "Eliyev, Bauchi, Hawai'i, ijs, DZ, o"],
    ['„so“ ‚so‘ «so» it’s…', `"so" 'so' <<so>> it's...`],
    ['a\u00A0b\u2009c\u3000d—e−f', 'a b c d--e-f'],
    ['© ® ™ № ± × ≠ ≤ → 20 °C 20 ℃ 5 µm', '(C) (R) (TM) No +/- x != <= -> 20 degC 20 degC 5 um'],
    ['£1 ¥2 ₹3 ₽4 5¢', 'GBP1 JPY2 INR3 RUB4 5c'],
    ['½ 1½ 2⅞', '1/2 1 1/2 2 7/8'],
    ['m² 10²³ 10⁻⁶ H₂O 101₂', 'm2 10^23 10^-6 H2O 101_2'],
    ['①② Ⅻ ﬁ Ａ１ 𝐛𝐨𝐥𝐝 ㎏', '(1)(2) XII fi A1 bold kg'],
    ['٠١٩ ۴ ३ 𝟡', '019 4 3 9'],
    ['┌─┬═┐│', '+-+=+|'],
    ['\uFEFFco\u00ADop\u200B\u200E', 'coop', 4],
    ['Z\u0351\u0327a\u20DD 1\uFE0F\u20E3', 'Za 1', 3],
    [`a${'\u0301'.repeat(100)}b`, 'ab'],
  ])('%j in ASCII', (text, written, count) => expectWritten(text, 'us-ascii', written, count));

  test.each([
    ['“Łódź”', 'windows-1252', '“Lódz”', 2],
    ['Việt ǘ ⅓ μm', 'windows-1252', 'Viêt ü 1/3 µm', 4],
    ['București, Constanța', 'windows-1250', 'Bucureşti, Constanţa', 2],
    ['“5 €” ½', 'iso-8859-15', '"5 €" 1/2', 3],
    ['ἄνθρωπος', 'windows-1253', 'ανθρωπος', 1],
    ['שָׁלוֹם', 'iso-8859-8', 'שלום', 2],
    ['café ㈱', 'iso-2022-jp', 'cafe ㈱', 1],
    ['ｶﾞ', 'gbk', 'ガ', 1],
    ['Łódź 5 €', 'ibm037', 'Lódz 5 EUR', 3],
  ])('%j as %s keeps what the page has', expectWritten);

  test('every letter of the living Latin blocks, and every listed character, has one', () => {
    const blocks = [
      [0xc0, 0x17f],
      [0x1cd, 0x24f],
      [0x1e00, 0x1eff],
    ];
    const letters = blocks.flatMap(([first, last]) =>
      Array.from({ length: last - first + 1 }, (_, at) => String.fromCharCode(first + at)),
    );
    const all = [...letters, ...Object.values(plainForms).join('')];
    const lost = all.filter((one) => {
      const { bytes, index } = outcome([one], ascii);
      return index !== undefined || bytes.length === 0;
    });
    expect(lost).toEqual([]);
  });
});

describe('what has no plain form', () => {
  test.each([
    ['é語', 1, 0x8a9e],
    ['€\n€Я', 3, 0x42f],
    ['ok 🌵', 3, 0x1f335],
    ['é\uD83C', 1, 0xd83c],
    ['é<\u0338', 2, 0x338],
    ['˘', 0, 0x2d8],
  ])('%j is an error at %i', (text, index, codePoint) => {
    const error = { code: 'ERR_UNENCODABLE', index, codePoint };
    expectEncoding(() => createEncoder({ ...ascii, newline: 'crlf' }), text, { error });
  });

  test('all before it is written, and every later call fails', () => {
    expect(outcome(['é', '€語a'], ascii)).toMatchObject({ bytes: hex('65 45 55 52'), index: 2 });
    const encoder = createEncoder(ascii);
    expect(() => encoder.write('語a')).toThrow('U+8A9E at index 0');
    expect(() => encoder.write('a')).toThrow('U+8A9E at index 0');
    expect(() => encoder.end()).toThrow('U+8A9E at index 0');
  });

  test('is one question mark with its marks, under replace', () => {
    const text = `é❤\uFE0F${'ά한'.normalize('NFD')}\uD83C`;
    expect(outcome([text], { ...ascii, errors: 'replace' })).toMatchObject({
      bytes: hex('65 3F 3F 3F 3F'),
      replaced: 4,
      transliterated: 1,
    });
  });

  test('an error names the option only where it would help', () => {
    const messageOf = (text, options) => {
      try {
        encode(text, { encoding: 'windows-1252', ...options });
      } catch (error) {
        return error.message;
      }
    };
    expect(messageOf('Bu\u0308ro')).toMatch(/U\+0308 at index 2 .*transliterate: true/);
    expect(messageOf('\nŁ', { newline: 'crlf' })).toMatch(/index 1 .*transliterate: true/);
    expect(messageOf('語')).not.toContain('transliterate');
    expect(messageOf('\u0338', { transliterate })).not.toContain('transliterate');
  });
});

test('where the text is cut changes nothing', () => {
  const units = [...'ae1 \r\n=½²€Łệ語か\u0301\u0302\u0323\u0338\u3099\u1112\u1161\u11AB\u200B'];
  const pieces = fc.constantFrom(...units, '\uD834', '\uDD67', '\u0301'.repeat(29));
  const options = fc.record({
    encoding: fc.constantFrom('us-ascii', 'windows-1258', 'euc-kr', 'iso-2022-jp'),
    errors: fc.constantFrom('throw', 'replace'),
    newline: fc.constantFrom('keep', 'lf', 'crlf'),
    transliterate: fc.boolean(),
  });
  const property = fc.property(fc.array(pieces), options, (chunks, given) => {
    const whole = outcome([chunks.join('')], given);
    expect(outcome(chunks, given)).toEqual(whole);
    expect(outcome(chunks.join('').split(''), given)).toEqual(whole);
  });
  fc.assert(property, { ...seeded, numRuns: 2000 });
});

test('a million marks take linear time, and a line is not held back', () => {
  expect(encode(`a${'\u0301\u0323'.repeat(5e5)}`, ascii)).toEqual(hex('61'));
  expect(createEncoder(ascii).write('é\n')).toEqual(hex('65 0A'));
});

test("works for a caller's own codec", () => {
  const {
    name,
    decode,
    encode: encodeText,
    createDecoder,
    createEncoder: create,
  } = getCodec('latin2');
  const encoding = { name, decode, encode: encodeText, createDecoder, createEncoder: create };
  expect(encode('“Łódź”', { encoding, transliterate })).toEqual(hex('22 A3 F3 64 BC 22'));
});

test('the option must be a boolean', () => {
  expect(() => encode('a', { transliterate: 'yes' })).toThrow(TypeError);
});

describe('every writing call', () => {
  test('a stream', async () => {
    const stream = ReadableStream.from(['Bu', '\u0308ro €']).pipeThrough(
      createEncoderStream(ascii),
    );
    expect(await new Response(stream).text()).toBe('Buro EUR');
  });

  test('files, with the count', async () => {
    const path = folderWith().path('a');
    const counted = { encoding: 'us-ascii', bom: false, replaced: 0, transliterated: 2 };
    expect(writeTextFileSync(path, 'é€', ascii)).toEqual(counted);
    expect(await writeTextFile(path, ['e', '\u0301€'], ascii)).toEqual(counted);
    expect(await appendTextFile(path, ' ½ ñ', ascii)).toEqual(counted);
    expect(readFileSync(path, 'latin1')).toBe('eEUR 1/2 n');
  });

  test('a text writer, whose flush leaves nothing behind', async () => {
    const path = folderWith().path('a');
    const writer = await openTextWriter(path, ascii);
    await writer.write('café');
    await writer.flush();
    expect([readFileSync(path, 'latin1'), writer.transliterated]).toEqual(['cafe', 1]);
    await writer.write(' ½');
    await writer.close();
    expect(readFileSync(path, 'latin1')).toBe('cafe 1/2');
  });
});
