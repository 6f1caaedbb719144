import { createDecoder, decode, openText, readLines } from '@x/reader';
import { readFileLinesSync } from '@x/reader/node';
import { chunkings, hex, seeded } from '@x/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  bytesOf,
  documents,
  drain,
  fileOf,
  inChunks,
  linesOf,
  liveSource,
  thrownBy,
  withoutEnd,
} from './fixtures.ts';

/** Joins bytes and `[text, encoding, bom]` triples; a bare string is UTF-8. */
const join = (...parts) =>
  Buffer.concat(parts.map((part) => (Array.isArray(part) ? bytesOf(...part) : Buffer.from(part))));
const rows = (count) =>
  Array.from(
    { length: count },
    (_, row) => `${row};${['Café noir', 'Thé glacé', 'Bière légère', 'Pâté'][row % 4]};3\r\n`,
  ).join('');
const german =
  'Die Überprüfung läuft.\r\nGröße geändert.\r\nSchlüssel für Müller gelöscht.\r\nÄnderung möglich.\r\n';
const chinese = '服务已启动，正在监听端口\n连接数据库成功\n';
const far = 'a plain line of a log\n'.repeat(4000);

function outcomeOf(chunks, options) {
  const decoder = createDecoder(options);
  let text = '';
  const error = thrownBy(() => {
    for (const chunk of chunks) text += decoder.write(chunk);
    text += decoder.end();
  });
  return error ? { error: error.message } : { text, ...decoder.info };
}

function expectAnyChunksAlike(bytes, options) {
  const whole = outcomeOf([bytes], options);
  const ways =
    bytes.length < 300 ? chunkings(bytes) : [61, 4099, 65_537].map((size) => inChunks(bytes, size));
  for (const chunks of ways) expect(outcomeOf(chunks, options)).toEqual(whole);
}

// Each is the bytes before the other part, the rest, the right text and the encodings.
const mixtures = Object.entries({
  'ASCII after UTF-16': [
    hex('FF FE 67 00 6F 00 0D 00 0A 00'),
    'done\r\n',
    'go\r\ndone\r\n',
    'utf-16le utf-8',
  ],
  'ASCII inside UTF-16': [
    ['go\r\n', 'utf-16le', true],
    join('done\r\n', ['more\r\n', 'utf-16le']),
    'go\r\ndone\r\nmore\r\n',
    'utf-16le utf-8',
  ],
  'an odd number of bytes inside UTF-16': [
    ['go\r\n', 'utf-16be', true],
    join('all done\n', ['more\r\n', 'utf-16be']),
    'go\r\nall done\nmore\r\n',
    'utf-16be utf-8',
  ],
  'ASCII with no line end after UTF-16': [
    ['go\r\n', 'utf-16le', true],
    'finished',
    'go\r\nfinished',
    'utf-16le utf-8',
  ],
  'a page after UTF-16 with no mark': [
    [far, 'utf-16le'],
    [german, 'cp1252'],
    far + german,
    'utf-16le windows-1252',
  ],
  'UTF-16 behind the mark of UTF-8': [
    hex('EF BB BF 67 6F 0D 0A'),
    ['done\r\n', 'utf-16le'],
    'go\r\ndone\r\n',
    'utf-8 utf-16le',
  ],
  'UTF-16 with its own mark there': [
    '\uFEFFgo\r\n',
    ['Привет\r\n', 'utf-16le', true],
    'go\r\nПривет\r\n',
    'utf-8 utf-16le',
  ],
  'UTF-16 long after ASCII': [far, ['done\r\n', 'utf-16le'], `${far}done\r\n`, 'utf-8 utf-16le'],
  'long lines of UTF-16 after ASCII': [
    'go\n',
    [`${'done, and '.repeat(300)}\n`, 'utf-16le'],
    `go\n${'done, and '.repeat(300)}\n`,
    'utf-8 utf-16le',
  ],
  'Chinese UTF-16 after ASCII': [
    'start\r\n',
    ['连接数据库成功\r\n', 'utf-16le'],
    'start\r\n连接数据库成功\r\n',
    'utf-8 utf-16le',
  ],
  'the other byte order': [
    ['go\r\n', 'utf-16le', true],
    ['done\r\n', 'utf-16be'],
    'go\r\ndone\r\n',
    'utf-16le utf-16be',
  ],
  'UTF-16 after autocrlf': [
    hex('FF FE 61 00 62 00 0D 00'),
    hex('0D 0A 00 63 00 64 00 0D 00 0D 0A 00'),
    'ab\r\ncd\r\n',
    'utf-16le',
  ],
  'the same, big-endian': [
    hex('FE FF 00 61 00 62 00 0D 00'),
    hex('0D 0A 4E 0D 0A 00 64 00 0D 00 0D 0A'),
    'ab\r\n上d\r\n',
    'utf-16be',
  ],
  'UTF-16 with 8-bit line ends': [
    hex('FF FE 61 00 3D 00 31 00'),
    hex('0D 0A 62 00 3D 00 32 00 0D 0A'),
    'a=1\r\nb=2\r\n',
    'utf-16le',
  ],
  ...Object.fromEntries(
    [300, 5000].map((count) => [
      `UTF-8 after ${count} rows of a page`,
      [
        [rows(count), 'cp1252'],
        join('x;Crêpe sucrée;3\r\n', [rows(count), 'cp1252']),
        `${rows(count)}x;Crêpe sucrée;3\r\n${rows(count)}`,
        'windows-1252 utf-8',
      ],
    ]),
  ),
  'UTF-8 after GBK': [[chinese, 'gbk'], '用户登录\n', `${chinese}用户登录\n`, 'gbk utf-8'],
  "a console's page after that of Windows": [
    [german, 'cp1252'],
    ['Datenträger ungültig\r\n', 'cp850'],
    `${german}Datenträger ungültig\r\n`,
    'windows-1252 ibm850',
  ],
});

describe.each(mixtures)('%s', (_, [first, rest, text, encodings]) => {
  const bytes = join(first, rest);
  const refusal = { code: 'ERR_AMBIGUOUS', reason: 'two-encodings', offset: join(first).length };

  test('is an error at its place, after only right lines', async () => {
    expect(thrownBy(() => decode(bytes))).toMatchObject({
      ...refusal,
      message: expect.stringContaining('mixed'),
    });
    expect(thrownBy(() => decode(bytes, { errors: 'replace' }))).toMatchObject(refusal);
    const { items, error } = await drain(readLines(inChunks(bytes, 997)));
    expect(error).toMatchObject(refusal);
    expect(items).toEqual(linesOf(text).map(withoutEnd).slice(0, items.length));
    expectAnyChunksAlike(bytes);
  });

  test('is the right text with mixed', () => {
    const met = encodings.split(' ');
    const options = { mixed: true };
    expect(decode(bytes, options)).toMatchObject({
      text,
      encodings: met,
      encoding: met.length > 1 ? 'utf-8' : met[0],
    });
    expect([...readFileLinesSync(fileOf(bytes), { ...options, keepEnds: true })]).toEqual(
      linesOf(text),
    );
    expectAnyChunksAlike(bytes, options);
  });

  test('is told instead, to a caller that asks', () => {
    const changes = [];
    const options = {
      errors: 'replace',
      minConfidence: 0,
      onEncodingChange: (change) => changes.push(change),
    };
    decode(bytes, options);
    expect(changes).toMatchObject([{ offset: refusal.offset }]);
  });
});

describe.each([false, true])('with mixed %s, one encoding reads as that', (mixed) => {
  test.each([
    ['Yes=Так\r\nNo=Ні\r\nCancel=Скасувати\r\n', 'windows-1251', false],
    [`${chinese}停止\n${chinese}取值\n`, 'gbk', false],
    ...['utf-16le', 'utf-16be'].map((order) => [
      'ਪੰਜਾਬੀ ਭਾਸ਼ਾ\r\nഊണ് കഴിച്ചു\r\n'.repeat(3),
      order,
      true,
    ]),
    ['上\r\n你好\r\n《上》\r\n你好', 'utf-16be', true],
    ['„Ja“, sagte er – und ging …\r\nDas ist’s für heute: 20 °C.\r\n', 'windows-1252', false],
    [`total\r\n${'─'.repeat(60)}`, 'utf-16le', true],
    [`total\r\n${'\0'.repeat(600)}`, 'utf-16le', true],
    [`${'这是一个用中文写的句子'.repeat(4000)}\n`, 'utf-8', false],
    [`${'这是一个用中文写的句子'.repeat(4000)}\n`, 'gbk', false],
    ['one\0two\0\nthree\0\0\0\0\n', 'utf-8', true],
  ])('text %#', (text, encoding, bom) => {
    expect(decode(bytesOf(text, encoding, bom), { mixed })).toMatchObject({ text, encoding, bom });
  });

  test('NULs that fill several windows before the text', () => {
    const text = '\0'.repeat(200_000) + far;
    expect(decode(Buffer.from(text), { mixed }).text).toBe(text);
  });
});

test('nothing is checked where the caller has decided', () => {
  const bytes = join(['go\r\n', 'utf-16le', true], 'done\r\n');
  for (const options of [{ encoding: 'utf-16le' }, { minConfidence: 0 }]) {
    expect(decode(bytes, options).text).toBe('go\r\n潤敮\u0a0d');
  }
});

test('behind a mark, no more than a character is held back', () => {
  for (const encoding of ['utf-8', 'utf-16le', 'utf-16be']) {
    const decoder = createDecoder();
    const text = 'a\0b\0 ਪ 上 ഊ and no line end';
    expect(decoder.write(bytesOf(text, encoding, true))).toBe(text);
  }
});

test('a line that is not valid stays damage, and mixed reads it', async () => {
  const bytes = join('señal, déjà vu, größer\n', ['Café crème à côté\n', 'cp1252']);
  const damage = { code: 'ERR_MALFORMED', offset: 31, message: expect.stringContaining('mixed') };
  expect(thrownBy(() => decode(bytes))).toMatchObject(damage);
  expect((await drain(readLines(bytes))).error).toMatchObject(damage);
  expect(decode(bytes, { errors: 'replace' }).replaced).toBe(5);
  expect(decode(bytes, { mixed: true }).text).toBe('señal, déjà vu, größer\nCafé crème à côté\n');
});

describe('mixed', () => {
  const mixed = true;

  test('drops a mark at the start of any line', () => {
    const bytes = hex('EF BB BF 31 0A EF BB BF 32 0A');
    expect(decode(bytes).text).toBe('1\n\uFEFF2\n');
    expect(decode(bytes, { mixed })).toMatchObject({ text: '1\n2\n', bom: true, evidence: 'bom' });
    expect(decode(bytes, { mixed, bomPolicy: 'keep' }).text).toBe('\uFEFF1\n2\n');
    expect(decode(bytesOf('1\n\uFEFF2\uFEFF', 'utf-16be', true), { mixed }).text).toBe(
      '1\n2\uFEFF',
    );
  });

  test("reads CESU-8's pairs, which are otherwise an error that names it", () => {
    const bytes = join('build ok ', hex('ED A0 BD ED B8 A3 0A'));
    expect(thrownBy(() => decode(bytes)).message).toMatch(/Invalid utf-8.*CESU-8/);
    expect(decode(bytes, { mixed })).toMatchObject({ text: 'build ok 😣\n', encodings: ['utf-8'] });
  });

  test('takes encoding for the lines that are not Unicode', () => {
    const bytes = join(['да\n', 'koi8-r'], 'Привет\n', ['мир\r\nмир\r\n', 'utf-16le', true]);
    expect(decode(bytes, { mixed, encoding: 'koi8-r' })).toMatchObject({
      text: 'да\nПривет\nмир\r\nмир\r\n',
      encodings: ['koi8-r', 'utf-8', 'utf-16le'],
    });
  });

  test('gives the true offset of damage', () => {
    const bytes = join(
      '\uFEFFé\n\uFEFF',
      ['ok ok\r\n', 'utf-16le'],
      '\uFEFFçà et là',
      hex('E2 82'),
      '\n',
    );
    const at = bytes.length - 3;
    expect(thrownBy(() => decode(bytes, { mixed }))).toMatchObject({
      code: 'ERR_MALFORMED',
      offset: at,
    });
    expect(decode(bytes, { mixed, errors: 'replace' }).replaced).toBe(1);
  });

  test('refuses a line that cannot be told', () => {
    const bytes = join('señal\n', hex('78 20 F8 20 91 0A'));
    const candidates = ['utf-8', 'iso-8859-3', 'iso-8859-10'];
    expect(thrownBy(() => decode(bytes, { mixed, candidates }))).toMatchObject({
      code: 'ERR_AMBIGUOUS',
      offset: 9,
    });
  });

  test('reads any text in one encoding as it is read without', () => {
    const property = fc.property(documents, ({ bytes }) => {
      const { error, ...plain } = outcomeOf([bytes]);
      if (!error)
        expect(outcomeOf([bytes], { mixed })).toMatchObject({
          text: plain.text,
          encoding: plain.encoding,
        });
    });
    fc.assert(property, seeded);
  });

  test('gives the lines of a live source as they come', async () => {
    const source = liveSource(join(['one\r\n', 'utf-16le', true], 'and two\r\n'));
    const lines = readLines(source.stream, { mixed, idleFlushMs: 1 });
    expect([(await lines.next()).value, (await lines.next()).value]).toEqual(['one', 'and two']);
    source.controller.enqueue(join(['three\r\n', 'utf-16le']));
    expect((await lines.next()).value).toBe('three');
    await lines.return();
  });

  test('has no positions, and must be true or false', async () => {
    const notSeekable = { code: 'ERR_NOT_SEEKABLE' };
    const reader = await openText(join('a\n'), { mixed });
    expect(thrownBy(() => reader.tell())).toMatchObject(notSeekable);
    expect(await reader.readLine()).toBe('a');
    expect((await drain(readLines(join('a\nb\n'), { mixed, start: 1 }))).error).toMatchObject(
      notSeekable,
    );
    expect(() => decode(join('a'), { mixed: 'yes' })).toThrow(TypeError);
  });
});

test('a range checks only the bytes that it reads', () => {
  const first = bytesOf(far, 'utf-16le', true);
  const path = fileOf(join(first, 'done\r\n', [far + far, 'utf-16le']));
  expect([...readFileLinesSync(path, { end: first.length })]).toHaveLength(4000);
  expect([...readFileLinesSync(path, { start: 2 * first.length + 4 })]).toHaveLength(4000);
  expect(thrownBy(() => [...readFileLinesSync(path, { start: 100 })])).toMatchObject({
    offset: first.length,
  });
});

test('any bytes give the same text and error in any chunks', () => {
  const piece = fc.constantFrom(
    ...[
      'Größe für März',
      'ok',
      'Привет',
      '上班',
      '\n',
      '\r\n',
      '\0',
      '\uFEFF',
      'x'.repeat(300),
    ].flatMap((text) =>
      ['utf-8', 'cp1252', 'cp850', 'utf-16le', 'utf-16be'].map((encoding) =>
        bytesOf(text, encoding),
      ),
    ),
  );
  const start = fc.constantFrom(
    '',
    '\uFEFF',
    hex('FF FE'),
    hex('FE FF'),
    [german + far, 'cp1252'],
    [far, 'utf-16le'],
  );
  const property = fc.property(
    start,
    fc.array(piece, { maxLength: 30 }),
    fc.boolean(),
    (head, pieces, mixed) => {
      const [before, after] = [join(head), join(...pieces)];
      const textUpToError = (size) => {
        const decoder = createDecoder({ mixed, errors: 'replace' });
        let text = '';
        const error = thrownBy(() => {
          for (const chunk of [before, ...inChunks(after, size)]) text += decoder.write(chunk);
          text += decoder.end();
        });
        return { text: text.slice(-3000), error: error?.message };
      };
      const whole = textUpToError(1e6);
      for (const size of [1, 7]) {
        const { text, error } = textUpToError(size);
        expect(error).toBe(whole.error);
        // What `end` would have returned is lost with its error.
        if (!error) expect(text).toBe(whole.text);
      }
    },
  );
  fc.assert(property, seeded);
});

test('a list of single characters is not taken for UTF-8, though one in eight could be', () => {
  // The kanji of JIS level 1, in order.
  const codes = Array.from({ length: 31 * 94 }, (_, at) => [
    0xb0 + Math.floor(at / 94),
    0xa1 + (at % 94),
  ]);
  const bytes = join(
    ['これは漢字の表です。\n', 'euc-jp'],
    ...codes.map((code) => [...code, 0x0a]).map((line) => Buffer.from(line)),
  );
  const { text } = decode(bytes, { encoding: 'euc-jp' });
  for (const mixed of [false, true])
    expect(decode(bytes, { mixed, language: 'ja' }).text).toBe(text);
});
