import { windows1252 } from '@x/codepages';
import * as full from '@x/reader';
import * as light from '@x/reader/unicode';
import { expectDecoding, hex, runDecoder } from '@x/testkit';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';

// Model-written.
const texts = [
  'id,name\r\n1,Smith\r\n',
  'Größe und Maß\n',
  'Привет, мир',
  'Привет',
  'สวัสดีชาวโลก\n',
  '今天的天气很好，我们一起去公园散步。\n',
  'すべての人間は、生まれながらにして自由である。\r\n',
  '모든 인간은 태어날 때부터 자유롭다.',
  '🌵🌵 👋🏽\n',
];
const forms = ['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'];
const ascii = 'plain line\n'.repeat(1000);
const refusal = (offset) =>
  expect.objectContaining({
    code: 'ERR_AMBIGUOUS',
    offset,
    message: expect.stringContaining('Import @x/reader,'),
  });

test('it has the calls of the main entry', () => {
  const plumbing = ['declaredBy', 'pumpSource'];
  expect(Object.keys(light).sort()).toEqual(
    Object.keys(full)
      .filter((name) => !plumbing.includes(name))
      .sort(),
  );
});

describe.each(forms)('%s', (encoding) => {
  test.each(texts)('%j is read with a BOM, by its label and by its shape', (text) => {
    const bytes = iconv.encode(text, encoding);
    const marked = iconv.encode(text, encoding, { addBOM: true });
    expect(light.decode(marked)).toMatchObject({ text, encoding, bom: true, evidence: 'bom' });
    expect(light.decode(bytes, { encoding: encoding.toUpperCase() })).toMatchObject({
      text,
      evidence: 'given',
    });
    expect(light.decode(bytes)).toMatchObject({ text, encoding, evidence: 'structure' });
  });

  test('chunks change nothing', () => {
    expectDecoding(light.createDecoder, iconv.encode(texts[1], encoding), { text: texts[1] });
  });

  test('lines, ranges, seek and the stream work past the first 4 KiB', async () => {
    const text = ascii + texts.join('\n');
    const bytes = iconv.encode(text, encoding);
    const start = iconv.encode(ascii, encoding).length;
    expect((await light.readLines(bytes, { start }).next()).value).toBe('id,name');
    const reader = await light.openText(new Blob([bytes]));
    await reader.seek(start);
    expect(await reader.readLine()).toBe('id,name');
    let streamed = '';
    for await (const piece of new Blob([bytes]).stream().pipeThrough(light.createDecoderStream()))
      streamed += piece;
    expect(streamed).toBe(text);
  });
});

test.each([
  ['windows-1252', iconv.encode('Größe und Maß\n', 'windows-1252')],
  ['a last byte of windows-1252', iconv.encode('café', 'windows-1252')],
  ['windows-1251', iconv.encode(texts[2], 'windows-1251')],
  ['GBK', iconv.encode(texts[5], 'gbk')],
  ['Shift_JIS', iconv.encode(texts[6], 'shift_jis')],
  ['ISO-2022-JP', hex('1B 24 42 46 7C 4B 5C 1B 28 42')],
  ['a PNG file', hex('89 50 4E 47 0D 0A 1A 0A 00 00 00 0D 49 48 44 52')],
  ['zeros', new Uint8Array(100)],
])('%s is refused, also where damage is replaced', (_name, bytes) => {
  for (const errors of ['throw', 'replace']) {
    expect(() => light.decode(bytes, { errors })).toThrow(refusal(0));
  }
});

test.each([
  ['a code page', iconv.encode('\xe9t\xe9', 'latin1'), 0],
  ['UTF-16', iconv.encode('appended\r\n', 'utf-16le'), 1],
])('%s after much ASCII is refused at its place, in any chunks', (_name, tail, into) => {
  const bytes = Buffer.concat([Buffer.from(ascii), tail]);
  for (const chunks of [[bytes], Array.from(bytes, (byte) => Uint8Array.of(byte))]) {
    const { text, error } = runDecoder(light.createDecoder(), chunks);
    expect(error).toEqual(refusal(ascii.length + into));
    expect(text.startsWith(ascii)).toBe(true);
  }
});

test.each(['', 'a', 'one\0two\0three\0', '\x1b[1mbold\x1b[0m\n', '1,2,3,4,5,6,'])(
  '%j is UTF-8',
  (text) => {
    expect(light.decode(Buffer.from(text))).toMatchObject({ text, encoding: 'utf-8' });
  },
);

test('damaged UTF-8 is damage', () => {
  const bytes = Buffer.concat([Buffer.from('Größe '), hex('FF')]);
  expect(() => light.decode(bytes)).toThrow(
    expect.objectContaining({ code: 'ERR_MALFORMED', offset: 8 }),
  );
  expect(light.decode(bytes, { errors: 'replace' })).toMatchObject({
    text: 'Größe \uFFFD',
    replaced: 1,
  });
});

test('a code page is taken as a Codec, and its label names the main entry', () => {
  expect(light.decode(hex('80'), { encoding: windows1252 }).text).toBe('€');
  expect(() => light.decode(hex('80'), { encoding: 'windows-1252' })).toThrow(
    expect.objectContaining({
      code: 'ERR_UNKNOWN_ENCODING',
      message: expect.stringContaining('import @x/reader,'),
    }),
  );
});

test('only the candidates are considered', () => {
  const bytes = iconv.encode('ab', 'utf-16be');
  expect(light.decode(bytes, { candidates: ['UTF-16'] }).text).toBe('ab');
  expect(() => light.decode(bytes, { candidates: ['utf-8'] })).toThrow(refusal(0));
});

test('flush releases complete lines, and goes on holding what is in doubt', () => {
  const decoder = light.createDecoder();
  expect([decoder.write(hex('61')), decoder.flush()]).toEqual(['', '']);
  expect([decoder.write(hex('0A')), decoder.flush()]).toEqual(['', 'a\n']);
  expect([decoder.write(hex('E9 0A')), decoder.flush()]).toEqual(['', '']);
  expect(decoder.end).toThrow(refusal(2));
});

test.each([
  ['ASCII after UTF-16', 'FF FE 67 00 0A 00 64 6F 0D 0A', 'g\n\u6F64', 8],
  ['UTF-16 after UTF-8', 'EF BB BF 67 0A 64 00 6F 00', 'g\nd\0o', 6],
  ['UTF-16 after autocrlf', 'FF FE 61 00 0D 00 0D 0A 00', 'a\r', 6],
  [
    'UTF-16 that has slipped by a byte',
    'FE FF 00 61 00 0A 78 00 62 00 0A 00',
    'a\n\u7800\u6200',
    10,
  ],
  ['the other byte order', 'FF FE 61 00 FE FF 00 62', 'a', 4],
])('%s is two encodings', (_name, bytes, text, offset) => {
  expectDecoding(light.createDecoder, hex(bytes), {
    text,
    error: { code: 'ERR_AMBIGUOUS', offset },
  });
  expect(() => light.decode(hex(bytes))).toThrow(
    expect.objectContaining({ reason: 'two-encodings' }),
  );
});

test('so is ASCII after UTF-16 that has no BOM', () => {
  const bytes = Buffer.concat([iconv.encode(ascii, 'utf-16le'), Buffer.from('done\r\n')]);
  expect(() => light.decode(bytes)).toThrow(refusal(2 * ascii.length + 4));
});

test.each(['utf-16le', 'utf-16be'])('Punjabi and Malayalam in %s are one encoding', (encoding) => {
  const text = 'ਪੰਜਾਬੀ ਭਾਸ਼ਾ\r\nഊണ് കഴിച്ചു\r\n';
  expectDecoding(light.createDecoder, iconv.encode(text, encoding, { addBOM: true }), { text });
});

test.each([{ mixed: true }, { onEncodingChange() {} }])('%o needs the main entry', (options) => {
  expect(() => light.createDecoder(options)).toThrow('@x/reader');
});
