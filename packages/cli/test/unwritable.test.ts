import { openSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { folder, raw, utf, utf16 } from './run.ts';

describe('transliterating', () => {
  test.each([
    'convert -t ascii --transliterate',
    'convert -t ASCII//TRANSLIT',
    'convert -f utf-8//TRANSLIT -t us-ascii//translit//',
  ])('%s', async (args) => {
    expect(await utf(args, 'Łódź “ok” – 5 €')).toMatchObject({
      status: 0,
      stdout: 'Lodz "ok" - 5 EUR',
      stderr: 'utf: standard input: Transliterated 7 characters.\n',
    });
  });

  test('in place, what has no form fails its file, or is replaced', async () => {
    const { utf, read } = folder({ a: 'Bu\u0308ro', b: 'Ł語' });
    const failed = await utf('convert -t cp1252//TRANSLIT --in-place a b');
    expect(failed.stderr).toContain('b: Cannot write U+8A9E (語) at line 1, column 2');
    expect(failed.stderr).not.toContain('--transliterate');
    expect([failed.status, read('a'), String(read('b'))]).toEqual([1, raw('B\xfcro'), 'Ł語']);
    expect((await utf('convert -t cp1252 --transliterate --errors replace b')).stdout).toBe('L?');
  });

  test.each([
    ['-t ascii//IGNORE', '--errors replace'],
    ['-t ascii//TRANSLIT//IGNORE', '--errors replace'],
    ['-f utf-8//ignore', '--errors replace'],
    ['-t ascii//TRANSLATE', '//TRANSLIT'],
  ])('%s is wrong usage', async (flags, advice) => {
    const { status, stdout, stderr } = await utf(`convert ${flags}`, 'a');
    expect([status, stdout]).toEqual([2, '']);
    expect(stderr).toContain(advice);
  });

  test('Vietnamese needs none', async () => {
    expect(await utf('convert -t windows-1258', 'Việt')).toMatchObject({
      bytes: raw('Vi\xea\xf2t'),
      stderr: '',
    });
  });
});

describe('a character that cannot be written', () => {
  const rows = 'a;é;b\r\n'.repeat(300_000);
  test.each([
    ['at the start', 'Ł', '', 'U+0141 (Ł) at line 1, column 1'],
    ['after each kind of line end', 'a\r\nb\rc\né Ł', '', 'U+0141 (Ł) at line 4, column 3'],
    ['after a BOM', utf16('a\nbŁ'), ' --newline crlf', 'U+0141 (Ł) at line 2, column 2'],
    ['a mark', 'Bu\u0308ro', '', 'U+0308 (◌\u0308) at line 1, column 3'],
    ['an override', 'a\u202Eb', '', 'U+202E (<RLO>) at line 1, column 2'],
    ['after longer forms', '⅓𝐛🌵', ' --transliterate', 'U+1F335 (🌵) at line 1, column 3'],
    ['far into the text', `${rows}x;Ł\n${rows}`, '', 'U+0141 (Ł) at line 300001, column 3'],
  ])('%s has its place, in a file and in a pipe', async (_, input, flags, expected) => {
    const { utf } = folder({ a: input });
    const args = `convert -t cp1252${flags}`;
    for (const { status, stderr } of [await utf(`${args} a`), await utf(args, { input })]) {
      expect(status).toBe(1);
      expect(stderr).toContain(`Cannot write ${expected} as windows-1252.`);
    }
  });

  test.each([
    ['a repaired one', 'SchÃ¶ne GrÃ¼ÃŸe\r\naus Å\x81Ã³dÅº\r\n', 'line 2, column 5'],
    ['after a garbled BOM', 'ï»¿SchÃ¶ne GrÃ¼ÃŸe aus Å\x81Ã³dÅº', 'line 1, column 18'],
    [
      'far into the text',
      `SchÃ¶ne GrÃ¼ÃŸe\n${rows.slice(0, 210_000)}x;Ł\n`,
      'line 30002, column 3',
    ],
  ])('in utf repair, %s has its place in the repaired text', async (_, input, place) => {
    const { utf, text } = folder({ a: input });
    const args = 'repair -t cp1252';
    for (const result of [await utf(`${args} --in-place a`), await utf(args, { input })]) {
      expect(result.status).toBe(1);
      expect(result.stderr).toContain(
        `U+0141 (Ł) at ${place} as windows-1252. Pass --transliterate`,
      );
    }
    expect(text('a')).toBe(input);
  });

  test('has the ways out, and the text before it is written', async () => {
    const { utf, path } = folder({ a: 'a\nŁ' });
    const stdio = [openSync(path('a'), 'r'), 'pipe', 'pipe'];
    const { stdout, stderr } = await utf('convert -t ascii', { stdio });
    expect(stdout).toBe('a\n');
    expect(stderr).toMatch(/line 2, column 1 .*--transliterate.*--to.*--errors replace/);
  });
});
