import { describe, expect, test } from 'vitest';
import { encoded, folder, lines, png, raw, records, russian, toss, utf, utf16 } from './run.ts';

describe('detect', () => {
  const files = {
    wide: utf16('a\r\nb\r\n'),
    late: encoded(`${'plain line\n'.repeat(40000)}${russian}`, 'cp1251'),
    odd: raw('\xef\xbb\xbfa\nb\r\n\xff'),
    png,
  };

  test('names encoding, BOM, confidence and line ends', async () => {
    const { stdout, status } = await folder(files).utf('detect wide odd png');
    expect([status, ...lines(stdout)]).toEqual([
      0,
      'wide: utf-16le, BOM, 100% (bom), CRLF',
      'odd: utf-8, BOM, 100% (bom), mixed line ends (1 LF, 1 CRLF), 1 damaged sequence',
      'png: binary',
    ]);
  });

  test('--json and --all take in the whole file', async () => {
    const [wide, late, binary] = records(
      await folder(files).utf('detect --all --json wide late png'),
    );
    expect(wide).toMatchObject({ path: 'wide', encoding: 'utf-16le', bom: true, newline: 'crlf' });
    expect(late).toMatchObject({ encoding: 'windows-1251', evidence: 'statistics', newline: 'lf' });
    expect(late.candidates[0]).toMatchObject({ encoding: 'windows-1251', preview: russian.trim() });
    expect(binary).toMatchObject({ path: 'png', encoding: null });
  });

  test('answers with a weak guess, and shows each reading', async () => {
    const { stdout, status } = await utf(`detect --all ${toss.flag}`, raw(toss.line));
    expect(status).toBe(0);
    expect(stdout).toMatch(/iso-8859-10 +\d+% +x ø \\u0091\n/);
    expect(stdout).toMatch(/iso-8859-3 +\d+% +x ĝ \\u0091\n/);
  });
});

describe('count', () => {
  const files = { a: utf16('Hi 👋🏽'), b: 'p\r\nq\r', c: '' };

  test('--json', async () => {
    expect(records(await folder(files).utf('count --json a b c'))).toEqual([
      { path: 'a', bytes: 16, lines: 1, utf8: 11, utf16: 7, codePoints: 5, graphemes: 4 },
      { path: 'b', bytes: 5, lines: 2, utf8: 5, utf16: 5, codePoints: 5, graphemes: 4 },
      { path: 'c', bytes: 0, lines: 0, utf8: 0, utf16: 0, codePoints: 0, graphemes: 0 },
    ]);
  });

  test('a table with a total', async () => {
    expect(lines((await folder(files).utf('count a b')).stdout)).toEqual([
      'bytes  lines  UTF-16  code points  clusters  file',
      '   16      1       7            5         4  a',
      '    5      2       5            5         4  b',
      '   21      3      12           10         8  total',
    ]);
  });
});

describe('inspect', () => {
  test('aligns wide glyphs, and names what cannot be seen', async () => {
    expect(lines((await utf('inspect', '\u0301語👋🏽\u202E\x1b\r\n')).stdout)).toEqual([
      'cluster   code points      UTF-8                    UTF-16',
      '◌\u0301         U+0301           CC 81                    0301',
      '語        U+8A9E           E8 AA 9E                 8A9E',
      '👋🏽        U+1F44B U+1F3FD  F0 9F 91 8B F0 9F 8F BD  D83D DC4B D83C DFFD',
      '<RLO>     U+202E           E2 80 AE                 202E',
      '<ESC>     U+001B           1B                       001B',
      '<CR><LF>  U+000D U+000A    0D 0A                    000D 000A',
    ]);
  });

  test('--json, of a text and of a file', async () => {
    const expected = [
      { index: 0, text: '🌵', codePoints: [0x1f335], utf16: [0xd83c, 0xdf35] },
      { index: 2, text: 'n\u0303', utf8: [0x6e, 0xcc, 0x83] },
    ];
    const { utf } = folder({ a: utf16('🌵n\u0303') });
    expect(records(await utf('inspect --json 🌵n\u0303'))).toMatchObject(expected);
    expect(records(await utf('inspect --json --file a'))).toMatchObject(expected);
  });

  test.each([65536, 500_000])(
    'refuses a cluster with %i marks, after those before it',
    async (marks) => {
      const { utf } = folder({ a: utf16(`ab${'\u0301'.repeat(marks)}c`) });
      const result = await utf('inspect --json --file a');
      expect(records(result).map(({ text }) => text)).toEqual(['a']);
      expect(result.stderr).toContain(
        'a: The cluster at index 1 is longer than 65536 UTF-16 units',
      );
      expect(result.status).toBe(1);
    },
  );
});

test('list', async () => {
  expect((await utf('list')).stdout).toMatch(/^windows-1252 .*cp1252/m);
  expect(records(await utf('list --json'))).toContainEqual({
    name: 'shift_jis',
    labels: expect.arrayContaining(['sjis']),
  });
});
