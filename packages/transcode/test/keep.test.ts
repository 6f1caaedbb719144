import { concatBytes } from '@x/codec';
import { chunkings, hex, onBothPaths, seeded } from '@x/testkit';
import { createTranscoder, transcode } from '@x/transcode';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';

const keep = (bytes, options) => transcode(bytes, { to: 'keep', ...options }).bytes;
const [lf, crlf] = [{ newline: 'lf' }, { newline: 'crlf' }];

onBothPaths(() => {
  test.each([
    ['nothing asked', 'EF BB BF 61 0D 0A 0A', {}, 'EF BB BF 61 0D 0A 0A'],
    ['each kind of line end', '61 0D 0A 62 0A 63 0D', crlf, '61 0D 0A 62 0D 0A 63 0D 0A'],
    ['no bytes', '', lf, ''],
    ['a mark stays', 'EF BB BF 61 0D 0A', lf, 'EF BB BF 61 0A'],
    ['and is not doubled', 'EF BB BF 61', { bom: true, bomPolicy: 'keep' }, 'EF BB BF 61'],
    ['a mark goes', 'EF BB BF C3 A9 0D 0A', { bom: false }, 'C3 A9 0D 0A'],
    ['a mark comes', '00 61 00 0A', { from: 'utf-16be', bom: true }, 'FE FF 00 61 00 0A'],
    ['no mark comes unasked', '61 00 0A 00', { from: 'utf-16', ...crlf }, '61 00 0D 00 0A 00'],
    ['0A and 0D inside units', 'FF FE 0A 4E 0D 01 0D 00 0A 00', lf, 'FF FE 0A 4E 0D 01 0A 00'],
    ['a lone surrogate and half a unit', 'FE FF D8 00 00 0D 00 0A 00', lf, 'FE FF D8 00 00 0A 00'],
    ['UTF-32', '00 00 FE FF 00 00 00 0A', crlf, '00 00 FE FF 00 00 00 0D 00 00 00 0A'],
    ['damage', 'C3 A9 C3 A9 FF 0D 0A C3', { from: 'utf-8', ...lf }, 'C3 A9 C3 A9 FF 0A C3'],
    [
      'both codes of ≒ and of 髙',
      '81 E0 87 90 EE E0 FB FC 0D 0A',
      { from: 'sjis', ...lf },
      '81 E0 87 90 EE E0 FB FC 0A',
    ],
    ['both codes of 十', 'A2 CC A4 51 0A', { from: 'big5', ...crlf }, 'A2 CC A4 51 0D 0A'],
    ['old escapes', '1B 24 40 30 21 1B 28 4A 0D 0A', lf, '1B 24 40 30 21 1B 28 4A 0A'],
    ['EBCDIC', 'C1 0D 25 0A C2 15', { from: 'ibm037', ...lf }, 'C1 25 0A C2 25'],
    [
      'a toss between two pages',
      '78 20 F8 20 91 0D 0A',
      { candidates: ['l3', 'l6'], ...lf },
      '78 20 F8 20 91 0A',
    ],
  ])('%s', (_, given, options, wanted) => {
    expect(keep(hex(given), options)).toEqual(hex(wanted));
    for (const chunks of chunkings(hex(given))) {
      const transcoder = createTranscoder({ to: 'keep', ...options });
      const output = Array.from(chunks, (chunk) => transcoder.write(chunk));
      expect(concatBytes([...output, transcoder.end()])).toEqual(hex(wanted));
    }
  });

  test('it agrees with rewriting the text, in iconv-lite', () => {
    const text = fc.string({ unit: fc.constantFrom(...'\r\n\r\na上č表'), size: 'medium' });
    const from = fc.constantFrom('utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'gb18030');
    fc.assert(
      fc.property(text, from, fc.constantFrom('lf', 'crlf'), (text, from, newline) => {
        const wanted = text.replace(/\r\n?|\n/g, newline === 'lf' ? '\n' : '\r\n');
        const bytes = keep(iconv.encode(text, from), { from, newline });
        expect(Buffer.from(bytes)).toEqual(iconv.encode(wanted, from));
      }),
      seeded,
    );
  });
});

test('a late decision on the encoding splits no CRLF', () => {
  for (const start of ['', 'a']) {
    const text = `${start}${'\r\n'.repeat(1e5)}schöne Grüße\r\n`;
    const bytes = Buffer.from(keep(Buffer.from(text, 'latin1'), lf));
    expect(bytes.toString('latin1') === text.replaceAll('\r', '')).toBe(true);
  }
});

test.each([
  ['a code page', 'schöne Grüße für März\n', {}, 'ERR_ENCODING_MISMATCH'],
  ['one that shows late', `${'a\n'.repeat(1e5)}schöne Grüße\n`, {}, 'ERR_ENCODING_MISMATCH'],
  ['what is not the UTF-8 that it is said to be', 'Grüße\n', { from: 'utf-8' }, 'ERR_MALFORMED'],
])('no mark is put before %s', (_, text, options, code) => {
  expect(() => keep(Buffer.from(text, 'latin1'), { bom: true, ...options })).toThrow(
    expect.objectContaining({ code }),
  );
});

const wide = (text) => Buffer.from(text, 'utf16le').toString('latin1');

test.each([
  ['8-bit lines after UTF-16', `\xff\xfe${wide('go\r\n')}done\r\n`],
  ['UTF-16 after 8-bit lines', `go on\r\n${wide('and now done\r\n')}`],
  ['UTF-16 far into 8-bit lines', `${'go on\r\n'.repeat(3e4)}${wide('and now done\r\n')}`],
  [
    'UTF-16 after a harmless change',
    `${'Cr\xeape sucr\xe9e\n'.repeat(99)}Cr\xc3\xaape sucr\xc3\xa9e\n${wide('and now done\r\n')}`,
  ],
  ['UTF-16 after a UTF-8 mark', `\xef\xbb\xbfgo\r\n${wide('done\r\n')}`],
  ['UTF-16 with 8-bit line ends', `\xff\xfe${wide('a=1')}\r\n${wide('b=2')}\r\n`],
])('%s would be garbled, and is refused', (_, text) => {
  expect(() => keep(Buffer.from(text, 'latin1'), lf)).toThrow(
    expect.objectContaining({ code: 'ERR_AMBIGUOUS', reason: 'two-encodings' }),
  );
});

test('lines in two 8-bit encodings stay as they are', () => {
  const page = 'x;Cr\xeape sucr\xe9e;3\n'.repeat(300);
  const text = `${page}x;Cr\xc3\xaape sucr\xc3\xa9e;3\n${page}`;
  const bytes = Buffer.from(keep(Buffer.from(text, 'latin1'), crlf));
  expect(bytes.toString('latin1')).toBe(text.replaceAll('\n', '\r\n'));
});

test.each([
  ['utf-7', 'Ung+APw-ltig\n', 'Ung+APw-ltig\r\n', 'a+AA0ACg-b'],
  ['hz-gb-2312', '~{VPND~}\n', '~{VPND~}\r\n', 'a~\nb'],
])('%s changes unless a line end is inside an escape', (from, plain, wanted, escaped) => {
  expect(String(Buffer.from(keep(Buffer.from(plain), { from, ...crlf })))).toBe(wanted);
  expect(() => keep(Buffer.from(escaped), { from, ...crlf })).toThrow(/inside escapes/);
});
