import { deflateSync, gzipSync } from 'node:zlib';
import { hex, seeded } from '@x/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { detect, weigh } from '../src/index.ts';
import { amongEnglish, noise, read, save, sentences } from './samples.ts';

const latin1 = (text: string) => Buffer.from(text, 'latin1');
const wide = ['utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'];

test.each([
  ['EF BB BF 61', 'utf-8'],
  ['FF FE 0D 67', 'utf-16le'],
  ['FE FF 52 A1', 'utf-16be'],
  ['FF FE 00 00', 'utf-32le'],
  ['00 00 FE FF', 'utf-32be'],
])('the mark in %s means %s, whatever the candidates', (bytes, encoding) => {
  const expected = { encoding, bom: true, evidence: 'bom', confidence: 1 };
  expect(detect(hex(bytes))).toEqual(expected);
  expect(detect(hex(bytes), { candidates: ['gbk'] })).toEqual(expected);
});

describe('UTF-16 and UTF-32 with no mark', () => {
  const texts = [
    ...sentences.map(([text]) => text),
    ...['log ok\n', 'ok', 'Привет', 'नमस्ते दुनिया', 'გამარჯობა', 'ሰላም ለዓለም', 'வணக்கம்', '😀🎉👍🌵'],
    ...['我们的时间不多了', 'こんにちは世界', '안녕하세요', '1,2,3\r\n4,5,6\r\n'],
  ];

  test.each(wide)('%s is found in every script', (encoding) => {
    for (const text of texts) {
      const found = detect(save(text, encoding));
      expect(found, text).toMatchObject({ encoding, bom: false, evidence: 'structure' });
      expect(found.confidence, text).toBeGreaterThanOrEqual(0.9);
    }
  });

  test.each(wide)('%s survives a cut unit, a damaged one and padding', (encoding) => {
    for (const [text] of sentences) {
      const bytes = save(text, encoding);
      const damaged = Buffer.from(bytes).fill(0xdc, 8, 10);
      for (const variant of [
        bytes.subarray(0, -1),
        damaged,
        Buffer.concat([bytes, Buffer.alloc(512)]),
      ]) {
        expect(detect(variant).encoding, text).toBe(encoding);
      }
    }
  });

  test('katakana are not taken for the four-byte codes of GB18030', () => {
    const { text, confidence } = read(save('カタカナ', 'utf-16le'));
    expect(text === 'カタカナ' || confidence < 0.9).toBe(true);
  });

  test('plain ASCII is never taken for them', () => {
    expect(detect(latin1('Bush hid the facts')).encoding).toBe('utf-8');
    fc.assert(
      fc.property(fc.string(), (text) => detect(latin1(text)).encoding === 'utf-8'),
      seeded,
    );
  });

  test('nor are digits around a no-break space', () => {
    expect(read(latin1('10\xa0000')).text).toBe('10\xa0000');
  });

  test('a declaration from outside settles bytes that are also ASCII', () => {
    expect(weigh(save('你好', 'utf-16le'), { declared: 'utf-16' }).readings[0].encoding).toBe(
      'utf-16le',
    );
  });
});

describe('8-bit lines that turn into UTF-16', () => {
  test.each([
    ['tmp\n', 'out\r\n'],
    ['start\r\n', 'Привет, мир\r\n'],
    ['caf\xe9 ouvert\n', '文件已经保存\r\n'],
    ['odd\r\n', '\uFEFFwith a mark\r\n'],
    ['a line of the log\n'.repeat(20_000), 'appended\r\n'],
    ['x\n', 'much more of it\r\n'.repeat(500)],
  ])('case %#', (lines, rest) => {
    const { readings, utf16From } = weigh(Buffer.concat([latin1(lines), save(rest, 'utf-16le')]));
    expect(utf16From).toBe(lines.length);
    expect(readings[1].encoding).toBe('utf-16le');
    expect(readings[0].confidence).toBeLessThan(0.5);
  });

  test.each(['\nfirst line is empty\n', '上海 and 北京\r\n', '马上 go\r\n', 'ਪੰਜਾਬੀ ਭਾਸ਼ਾ\n'])(
    '%j in UTF-16 alone is not that',
    (text) => {
      for (const encoding of ['utf-16le', 'utf-16be']) {
        expect(weigh(save(text, encoding))).toMatchObject({
          readings: expect.arrayContaining([expect.objectContaining({ encoding })]),
        });
        expect(weigh(save(text, encoding)).utf16From).toBeUndefined();
      }
    },
  );
});

describe('UTF-8', () => {
  test('ASCII, and no bytes at all, are UTF-8 for certain', () => {
    for (const text of ['', 'a', 'plain text\n']) {
      expect(detect(latin1(text))).toEqual({
        encoding: 'utf-8',
        bom: false,
        evidence: 'structure',
        confidence: 1,
      });
    }
  });

  test('well-formed text is UTF-8, though it is legal in code pages too', () => {
    for (const text of ['jalapeño', 'é', 'λ', 'да', 'µΩ', 'کی', ...sentences.map(([one]) => one)]) {
      expect(detect(Buffer.from(text)), text).toMatchObject({ encoding: 'utf-8', confidence: 1 });
    }
  });

  test('a cut character does not change that', () => {
    for (const partial of [true, false]) {
      expect(detect(hex('E6 A3 AE E6 9E 97 E5 B1'), { partial }).encoding).toBe('utf-8');
      expect(detect(hex('C3 A9 20 E2 82'), { partial }).encoding).toBe('utf-8');
    }
    expect(detect(hex('61 62 20 E2 82'), { partial: true }).encoding).toBe('utf-8');
  });

  test('nor does damage that the good characters outnumber', () => {
    for (const text of ['Rämâ Gaçnärö Fa', 'naïve café', ...sentences.map(([one]) => one)]) {
      const found = detect(Buffer.concat([Buffer.from(text), hex('EB 0A')]));
      expect(found.encoding, text).toBe('utf-8');
      expect(found.confidence).toBeGreaterThanOrEqual(0.9);
    }
  });

  test('well-formed text is never refused, whatever it spells in a code page', () => {
    const odd = fc.string({
      unit: fc.integer({ min: 0xa0, max: 0x7ff }).map((point) => String.fromCodePoint(point)),
      maxLength: 4,
    });
    fc.assert(
      fc.property(odd, (text) => {
        const { encoding, confidence } = detect(Buffer.from(amongEnglish(text)));
        return encoding === 'utf-8' && confidence >= 0.9;
      }),
      { ...seeded, numRuns: 300, examples: [['βɣ'], ['( ͡° ͜ʖ ͡°)'], ['Ã¤Ã¶'], ['°С']] },
    );
  });

  test('Chinese that is UTF-8 by chance is the second answer, and the first among candidates', () => {
    const bytes = save('name: 谢强', 'gbk');
    expect(weigh(bytes).readings.slice(0, 2)).toMatchObject([
      { encoding: 'utf-8' },
      { encoding: 'gbk' },
    ]);
    expect(read(bytes, { candidates: ['gbk', 'big5'] }).text).toBe('name: 谢强');
  });

  test('a word that is UTF-8 by chance casts no doubt on a page', () => {
    const text = 'Ăştia sunt aici, şi mâine pleacă în oraş.';
    expect(read(save(text, 'windows-1250'))).toEqual({ text, confidence: expect.closeTo(1, 1) });
  });

  test('words cast doubt on damaged text, but do not make it a code page', () => {
    expect(detect(Buffer.concat([Buffer.from('1,вв'), hex('FF 0A')])).encoding).toBe('utf-8');
  });

  test.each([
    ['windows-1252', sentences[0][0], 'Jürgen'],
    ['windows-1252', sentences[1][0], 'it’s'],
    ['windows-1250', sentences[3][0], 'Kraków'],
    ['windows-1251', sentences[8][0], 'Привет'],
    ['windows-1251', sentences[8][0].repeat(50), 'Привет'],
  ])('a line of it among %s is not read as mojibake: %#', (encoding, text, line) => {
    const parts = [save(`${text}\n`, encoding), Buffer.from(`${line}\n`)];
    for (const bytes of [Buffer.concat(parts), Buffer.concat(parts.toReversed())]) {
      const { encoding: found, confidence } = detect(bytes);
      expect(found === 'utf-8' || confidence < 0.9).toBe(true);
    }
  });

  test('it is found after megabytes of ASCII, in an unaligned view', () => {
    const bytes = Buffer.concat([Buffer.alloc(3_000_001, 'abc '), Buffer.from('Köln')]).subarray(1);
    expect(weigh(bytes).readings[0].alike).toEqual(['utf-8']);
  });
});

describe('ISO 2022', () => {
  test('an escape or a shift is seen at any offset', () => {
    for (let offset = 0; offset < 12; offset++) {
      const alikeWith = (text: string) =>
        weigh(latin1(`${'a'.repeat(offset)}${text}and on`)).readings[0].alike;
      expect(alikeWith('\x1b$B?9\x1b(B')).toEqual(['iso-2022-jp']);
      expect(alikeWith('\r\n')).toContain('iso-2022-jp');
      for (const shift of '\x0e\x0f') expect(alikeWith(shift)).not.toContain('iso-2022-jp');
    }
  });

  test('a switch to Japanese decides, though the bytes are 7-bit', () => {
    expect(detect(hex('1B 24 42 3F 39 1B 28 42'))).toMatchObject({
      encoding: 'iso-2022-jp',
      evidence: 'structure',
    });
  });

  test("a terminal's escapes do not, and they rule it out", () => {
    const [{ alike }] = weigh(latin1('\x1b[31mred\x1b(B\x1b[m\n')).readings;
    expect(alike[0]).toBe('utf-8');
    expect(alike).not.toContain('iso-2022-jp');
  });

  test('Korean is known by its header, and Chinese, which has no codec, is not passed off as ASCII', () => {
    expect(read(latin1('\x1b$)C\x0e>H3g\x0f'))).toEqual({ text: '안녕', confidence: 1 });
    expect(detect(latin1('\x1b$)A\x0eVPND\x0f')).confidence).toBeLessThan(0.5);
  });
});

describe('binary data', () => {
  const prose = 'A line of quite ordinary text.\n'.repeat(100);

  test.each(
    Object.entries({
      PNG: hex('89 50 4E 47 0D 0A 1A 0A 00 00 00 0D 49 48 44 52'),
      'ZIP that stores text': Buffer.concat([hex('50 4B 03 04 0A 00 00 00 00 00'), latin1(prose)]),
      gzip: gzipSync('hi'),
      zlib: deflateSync(noise(300, 1)),
      executable: Buffer.concat([
        hex('4D 5A 90 00 03 00 00 00 04 00 00 00 FF FF 00 00 B8'),
        Buffer.alloc(47),
        latin1('This program cannot be run in DOS mode.'),
      ]),
      'a table of offsets, then strings': Buffer.concat([
        new Uint8Array(
          Uint32Array.from({ length: 200 }, (_, n) => (n % 2 ? 0x5000 + 9 * n : 40 + n / 4)).buffer,
        ),
        latin1('a message\0'.repeat(50)),
      ]),
      'a script with a payload': Buffer.concat([latin1(prose.repeat(3)), noise(2000, 2)]),
      tar: latin1(`${'notes.txt'.padEnd(257, '\0')}${'ustar'.padEnd(255, '\0')}${prose}`),
      zeros: Buffer.alloc(100),
      'small integers': new Uint8Array(Uint32Array.from({ length: 200 }, (_, n) => n % 20).buffer),
      sound: new Uint8Array(
        Int16Array.from({ length: 4000 }, (_, n) => 9000 * Math.sin(n / 7)).buffer,
      ),
    }),
  )('%s is binary', (_, bytes) => {
    expect(detect(bytes).encoding).toBeNull();
  });

  test('so are random bytes', () => {
    for (let seed = 1; seed <= 200; seed++)
      expect(detect(noise(128 + 9 * seed, seed)).encoding).toBeNull();
  });

  test.each(
    Object.entries({
      'a few NULs': `${prose}\0${prose}\0\0\0${prose}`,
      'one NUL in a short line': 'key\0value\n',
      'a list of file names': './a.txt\0./src/main.c\0./src/io.c\0./b\0',
      padding: `short note\n${'\0'.repeat(501)}`,
      'a hole left by a crash': `${prose}${'\0'.repeat(4096)}${prose}`,
      escapes: '\x1b[1mbold\x1b[0m \x1b[32mok\x1b[0m\x07\r\n'.repeat(9),
      'form feeds and Ctrl-Z': 'page one\fpage two\f\x1a',
      'fields parted by Ctrl-A': '8=FIX.4.2\x019=65\x0135=A\x0149=SERVER\x01',
    }),
  )('text with %s is text', (_, text) => {
    expect(detect(latin1(text))).toMatchObject({ encoding: 'utf-8', confidence: 1 });
    const accented = `Grüße aus Köln ${text}`;
    expect(read(latin1(accented)).text).toBe(accented);
  });
});
