import { chmodSync, lstatSync, statSync, symlinkSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { getCodec } from '@x/encodings';
import { hex } from '@x/testkit';
import { describe, expect, test } from 'vitest';
import {
  encoded,
  finished,
  folder,
  german,
  lines,
  png,
  posix,
  raw,
  russian,
  toss,
  utf,
  utf16,
} from './run.ts';

describe('to standard output', () => {
  test.each([
    ['convert', '48 E4 B8 96'],
    ['convert --bom', 'EF BB BF 48 E4 B8 96'],
    ['convert -t utf-16le', 'FF FE 48 00 16 4E'],
    ['convert -t utf-16be --no-bom -o -', '00 48 4E 16'],
    ['convert -t gbk', '48 CA C0'],
  ])('%s', async (args, expected) => {
    expect((await utf(args, '\uFEFFH世')).bytes).toEqual(Buffer.from(hex(expected)));
  });

  test('several files get one BOM, even if the first fails', async () => {
    const { utf } = folder({ a: utf16('a'), b: '\uFEFFb' });
    expect((await utf('convert -t utf-16 missing a b')).bytes).toEqual(utf16('ab'));
  });

  test('a weak guess is refused, with each reading and the flag to pass', async () => {
    const { stderr, status } = await utf(`convert ${toss.flag}`, raw(toss.line));
    expect(status).toBe(1);
    expect(stderr).toMatch(/^utf: error: .*byte offset 2/);
    expect(stderr).toMatch(/--from iso-8859-3 +\d+% +x ĝ \\u0091\n/);
    expect(stderr).toMatch(/--from iso-8859-10 +\d+% +x ø \\u0091\n/);
  });

  test('warns of a declaration that no longer matches, and only of that', async () => {
    const { utf } = folder({
      'a.xml': utf16('<?xml version="1.0" encoding="UTF-16"?><a/>'),
      'b.html': raw('<html><meta charset=windows-1252><p>caf\xe9'),
      'c.xml': '<?xml version="1.0" encoding="UTF-8"?><a/>',
      'd.po': 'msgstr ""\n"Content-Type: text/plain; charset=KOI8-R\\n"\n',
      'e.c': '// -*- coding: latin-1-unix -*-\n',
      'f.html': '<!-- <meta charset="koi8-r"> --><meta charset="utf-8">',
      'g.xhtml': '<?xml version="1.0" encoding="UTF-8"?><meta charset="gbk"/>',
    });
    expect(lines((await utf('convert .')).stderr)).toEqual([
      expect.stringMatching(/a\.xml: .*declares utf-16\./),
      expect.stringMatching(/b\.html: .*declares windows-1252/),
      expect.stringMatching(/d\.po: .*declares koi8-r/),
      expect.stringMatching(/e\.c: .*declares iso-8859-1/),
      expect.stringMatching(/g\.xhtml: .*declares gbk/),
    ]);
    expect((await utf('convert -t utf-16be a.xml')).stderr).toBe('');
    expect((await utf('convert -t utf-16be e.c')).stderr).toContain('declares iso-8859-1');
  });
});

describe('--in-place', () => {
  test('converts a folder, leaves alone what would not change, and sums up', async () => {
    const { utf, path, text, read } = folder({
      'd/a.txt': utf16('é'),
      'd/sub/b.txt': encoded(german, 'cp1252'),
      'd/same.txt': 'é',
      'd/image.png': png,
    });
    const { ino, mtimeMs } = statSync(path('d/same.txt'));
    const { stdout, stderr, status } = await utf('convert --in-place d');
    expect([stdout, status]).toEqual(['', 0]);
    expect([text('d/a.txt'), text('d/sub/b.txt'), read('d/image.png')]).toEqual(['é', german, png]);
    expect(statSync(path('d/same.txt'))).toMatchObject({ ino, mtimeMs });
    expect(lines(stderr).at(-1)).toBe('utf: 4 files: 2 converted, 1 unchanged, 1 skipped');
  });

  test('a file that fails stays as it was, with nothing beside it, and the rest go on', async () => {
    const { utf, list, text, read } = folder({ a: 'a☂b', b: 'é' });
    const { stderr, status } = await utf('convert --in-place --backup -t 1252 a b');
    expect([status, text('a'), read('b')]).toEqual([1, 'a☂b', raw('\xe9')]);
    expect(list()).toEqual(['a', 'b', 'b.bak']);
    expect(stderr).toMatch(/a: Cannot write U\+2602.*--errors replace/);
  });

  test.runIf(posix)(
    'converts a file once under all its names, and keeps link and mode',
    async () => {
      const { utf, path, text } = folder({ a: raw('\xe9') });
      symlinkSync('a', path('link'));
      chmodSync(path('a'), 0o751);
      expect((await utf('convert --in-place -f latin1 link a ./a a a a .')).status).toBe(0);
      expect([text('a'), lstatSync(path('link')).isSymbolicLink()]).toEqual(['é', true]);
      expect(statSync(path('a')).mode & 0o777).toBe(0o751);
    },
  );

  test('--from spares the binary files of a folder, and those that are UTF-8 already', async () => {
    const { utf, text, read } = folder({ new: german, old: encoded(german, 'cp1252'), png });
    const { stderr, status } = await utf('convert --in-place -f 1252 .');
    expect([text('new'), text('old'), read('png'), status]).toEqual([german, german, png, 1]);
    expect(stderr).toMatch(/new: It looks like utf-8/);
  });

  test('--backup never overwrites a backup, and later runs leave backups alone', async () => {
    const { utf, list, read } = folder({ a: utf16('new'), 'a.bak': utf16('old') });
    await utf('convert --in-place --backup .');
    await utf('convert --in-place -t utf-32 a a.bak a.bak.1');
    expect(list()).toEqual(['a', 'a.bak', 'a.bak.1']);
    expect([read('a.bak'), read('a.bak.1')]).toEqual([utf16('old'), utf16('new')]);
  });

  test('--dry-run lists what would change, and writes nothing', async () => {
    const { utf, list, read } = folder({ a: utf16('a'), b: 'b' });
    const { stdout } = await utf('convert --in-place --backup --dry-run .');
    expect(stdout).toBe('a: utf-16le with BOM to utf-8\n');
    expect(lines((await utf('convert --out-dir out --dry-run .')).stdout)).toHaveLength(2);
    expect([list(), read('a')]).toEqual([['a', 'b'], utf16('a')]);
  });
});

describe('--out-dir', () => {
  test('keeps the shape below a folder or glob, and makes no empty folder', async () => {
    const { utf, list, text } = folder({
      'in/a.txt': 'a',
      'in/x/b.txt': utf16('b'),
      'in/y/c': png,
    });
    await utf('convert --out-dir one in');
    await utf('convert --out-dir two in/**/b.*');
    expect([list('one'), list('two')]).toEqual([
      ['a.txt', 'x', 'x/b.txt'],
      ['x', 'x/b.txt'],
    ]);
    expect(text('one/x/b.txt')).toBe('b');
  });

  test('does not walk its own output', async () => {
    const { utf, list } = folder({ a: 'a', 'out/a': 'from an earlier run' });
    expect((await utf('convert --out-dir out .')).status).toBe(0);
    expect(list()).toEqual(['a', 'out', 'out/a']);
  });

  test.each([
    ['two inputs with one output', 'convert --out-dir out a b', /both be written/],
    ['an output that is another input', 'convert --out-dir b a/x b/x', /an input too/],
  ])('refuses %s before it writes', async (_, args, message) => {
    const { utf, list, text } = folder({ 'a/x': 'one', 'b/x': 'two' });
    expect(await utf(args)).toMatchObject({ stderr: expect.stringMatching(message), status: 2 });
    expect([list(), text('b/x')]).toEqual([['a', 'a/x', 'b', 'b/x'], 'two']);
  });
});

describe('-o', () => {
  test('may name the input, and joins several under one BOM', async () => {
    const { utf, read } = folder({ a: russian, b: '\uFEFFb' });
    expect((await utf('convert -t utf-16le -o a a b')).status).toBe(0);
    expect(read('a')).toEqual(utf16(`${russian}b`));
  });

  test('keeps the old output if any input fails, or if it is among the files found', async () => {
    const { utf, list, text } = folder({ a: 'a', out: 'old' });
    expect((await utf('convert -o out a missing')).status).toBe(1);
    expect((await utf('convert -o out .')).status).toBe(2);
    expect([list(), text('out')]).toEqual([['a', 'out'], 'old']);
  });

  test('names an output that cannot be made', async () => {
    expect(await utf('convert -o no/such', 'a')).toMatchObject({
      stderr: expect.stringMatching(/^utf: error: no\/such: No such file.*\n$/),
      status: 1,
    });
  });
});

describe.runIf(posix)('a signal leaves no temporary or half-written file', () => {
  async function interrupt({ start, list }, args, name) {
    const child = start(args);
    const result = finished(child);
    child.stdin.write(utf16('and more to come'));
    while (child.exitCode === null && !list().some((file) => file.endsWith('.tmp'))) {
      await setTimeout(1);
    }
    child.kill(name);
    expect((await result).signal).toBe(name);
  }

  test.each(['SIGINT', 'SIGTERM'])('%s while standard input waits', async (name) => {
    const place = folder({ out: 'old' });
    await interrupt(place, 'convert -o out', name);
    expect([place.list(), place.text('out')]).toEqual([['out'], 'old']);
  });

  test('SIGINT in the middle of a file', async () => {
    const bytes = Buffer.alloc(4e6, 0xff);
    const place = folder({ big: bytes });
    await interrupt(place, 'convert --in-place --backup -f utf8 --errors replace big', 'SIGINT');
    expect([place.list(), place.read('big').equals(bytes)]).toEqual([['big'], true]);
  });
});

test.each([
  ['mori mori', '\x1b$B?9\x1b$B?9\x1b(B'],
  ['mori empty plain', '\x1b$B?9\x1b(Ba'],
  ['plain mori', 'a\x1b$B?9\x1b(B'],
])('joins %s as one text in ISO-2022-JP', async (names, expected) => {
  const { utf, read } = folder({ mori: '森', empty: '', plain: 'a' });
  expect((await utf(`convert -t iso-2022-jp ${names}`)).bytes).toEqual(raw(expected));
  await utf(`convert -t iso-2022-jp -o joined ${names}`);
  expect(read('joined')).toEqual(raw(expected));
});

test.each([
  ['utf-7', '+Ti0-a+Ti0-'],
  ['hz-gb-2312', '~{VP~}a~{VP~}'],
  ['iso-2022-kr', '\x1b$)C\x0eqi\x0f\x1b$)Ca\x1b$)C\x0eqi\x0f'],
])('joins inputs in %s, and one that fails does not garble the next', async (to, expected) => {
  const { utf } = folder({ han: '中', plain: 'a', cut: Buffer.from('E4B8ADFF', 'hex') });
  expect((await utf(`convert -t ${to} han plain han`)).bytes).toEqual(raw(expected));
  const { status, bytes } = await utf(`convert -f utf-8 -t ${to} cut plain`);
  expect([status, getCodec(to).decode(bytes)]).toEqual([1, '中a']);
});

test('a file that fails in Japanese does not garble the next one in ISO-2022-JP', async () => {
  const { utf } = folder({ cut: '森🌵', plain: 'a' });
  const { status, bytes } = await utf('convert -t iso-2022-jp cut plain');
  expect([status, bytes]).toEqual([1, raw('\x1b$B?9\x1b(Ba')]);
});
