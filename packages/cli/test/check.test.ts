import { expect, test } from 'vitest';
import { encoded, folder, german, lines, raw, records, russian, toss, utf, utf16 } from './run.ts';

/** Checks all files in one run, and gives the places of each file's findings. */
async function placesOf(flags, files) {
  const result = await folder(files).utf(`check --json ${flags}`.trim().split(' ').concat('.'));
  const found = records(result);
  expect(result.status).toBe(found.length > 0 ? 1 : 0);
  const places = {};
  for (const { path, line, column, kind } of found) {
    places[path] = [...(places[path] ?? []), `${line}:${column} ${kind}`];
  }
  return places;
}

const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));

test('prints path:line:column: message', async () => {
  const { utf } = folder({ 'a.txt': join('ñandú\n🌵é', raw('\xff'), '\n') });
  expect(await utf('check a.txt')).toMatchObject({
    stdout: 'a.txt:2:3: Invalid utf-8 at byte offset 14 (FF)\n',
    stderr: '',
    status: 1,
  });
});

test('with no rule, finds damage, stray BOMs, mixed line ends and changes of encoding', async () => {
  const many = 'é line\r\n'.repeat(50000);
  expect(
    await placesOf('', {
      clean: german,
      legacy: encoded(russian, 'cp1251'),
      wide: utf16('上ਅ一\r\nz\r\n'),
      punjabi: utf16('a\nਸਤਿ'),
      empty: '',
      damaged: join('\uFEFFa\r', raw('\xffb\xc3\r\xe2\x82')),
      late: join(many, 'ab', raw('\xc0')),
      surrogate: join(utf16('a\nb'), raw('\0\xd8A\0')),
      stray: '\uFEFF\uFEFFa\nb\uFEFF',
      mixed: 'a\r\n🌵b\nc\nd\r',
      appended: raw('tmp\no\0u\0t\0\r\0\n\0'),
      behindBom: join('\uFEFFtmp\n', utf16('out\r\n')),
      echoed: join(utf16('a\r\nb\r\n'), 'text\r\n'),
      swapped: join(utf16('a\n'), utf16('b\n').swap16()),
    }),
  ).toEqual({
    damaged: ['2:1 damage', '2:3 damage', '3:1 damage'],
    late: ['50001:3 damage'],
    surrogate: ['2:2 damage'],
    stray: ['1:1 stray-bom', '2:2 stray-bom'],
    mixed: ['2:3 newline', '4:2 newline'],
    appended: ['2:1 two-encodings'],
    behindBom: ['2:1 two-encodings'],
    echoed: ['3:1 two-encodings'],
    swapped: ['2:1 two-encodings'],
  });
});

test('finds UTF-8 in the middle of a code page', async () => {
  const upgraded = join(encoded(german, 'cp1252'), 'un café noir\n');
  expect(await placesOf('-f 1252', { upgraded })).toEqual({ upgraded: ['2:7 two-encodings'] });
});

test('--encoding takes any file that it reads as the same text', async () => {
  const files = {
    ascii: 'plain\n',
    utf8: `a\n${german}`,
    western: encoded(`a\n${german}`, 'cp1252'),
    cyrillic: encoded(`a ${russian}`, 'cp1251'),
    wide: utf16('a'),
  };
  expect(await placesOf('--encoding utf8', { ...files, last: raw('a\ncaf\xe9') })).toEqual({
    western: ['2:2 encoding'],
    cyrillic: ['1:3 encoding'],
    wide: ['1:1 encoding'],
    last: [expect.stringMatching(/^2:4 /)],
  });
  expect(await placesOf('--encoding latin9', files)).toEqual({
    utf8: ['2:2 encoding'],
    cyrillic: ['1:3 encoding'],
    wide: ['1:1 encoding'],
  });
  const { ascii, wide } = files;
  expect(await placesOf('--encoding utf-16', { ascii, wide, big: utf16('a').swap16() })).toEqual({
    ascii: ['1:1 encoding'],
  });
});

test('--bom, --no-bom and --newline', async () => {
  const files = { marked: '\uFEFFab\r\nc\r\n', plain: 'a\nb\n', mixed: 'a\nb\r\n' };
  expect(await placesOf('--no-bom --newline lf', files)).toEqual({
    marked: ['1:1 bom', '1:3 newline'],
    mixed: ['2:2 newline'],
  });
  expect(await placesOf('--bom --newline any', files)).toEqual({
    plain: ['1:1 bom'],
    mixed: ['1:1 bom'],
  });
});

test('lists 20 findings of a kind, counts the rest, and still finds other kinds', async () => {
  const input = join(Buffer.alloc(1000, 0xff), '\uFEFF');
  const { stdout, stderr } = await utf('check -f utf-8', input);
  expect(lines(stdout)).toHaveLength(21);
  expect(lines(stdout).at(-1)).toMatch(/^-:1:1001: Stray BOM/);
  expect(stderr).toContain('980 more findings');
});

test('finds damage in a multi-byte page', async () => {
  const input = join(encoded('森\n林', 'shift_jis'), raw('\xff'));
  expect(records(await utf('check --json -f sjis', input))).toMatchObject([
    { line: 2, column: 2, code: 'ERR_MALFORMED', offset: 5 },
  ]);
});

test('fails a file whose encoding it cannot tell', async () => {
  expect(await utf(`check ${toss.flag}`, raw(`a\n${toss.line}`))).toMatchObject({
    stdout: expect.stringMatching(/^-:2:3: Cannot tell/),
    status: 1,
  });
});
