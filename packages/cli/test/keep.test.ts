import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { encoded, folder, german, has, png, raw, russian, toss, utf16 } from './run.ts';

const japanese = '日本語の文章です。これは表示のテストです。\n';

/** Files with these line ends, as encodings of every kind have them. */
function filesWith(end) {
  const text = (line) => `${line}\n${line}last`.replaceAll('\n', end);
  return {
    ascii: raw(text('plain\n')),
    utf8: Buffer.from(text(russian)),
    marked: Buffer.from(`\uFEFF${text(german)}`),
    utf16le: utf16(text('上 č ਪੰਜਾਬੀ\n')),
    utf16be: utf16(text('上 č ഊണ്\n')).swap16(),
    cp1252: encoded(text(german), 'cp1252'),
    koi8: encoded(text(russian), 'koi8-r'),
    // ≒ has the codes 81 E0 and 87 90.
    sjis: Buffer.concat([encoded(text(japanese), 'sjis'), raw('\x81\xe0\x87\x90')]),
    damaged: Buffer.concat([Buffer.from(text(russian)), raw(`\xff${end}`)]),
    doubtful: raw(text('x \xf8\n')),
    long: encoded(text(`${'a line of ASCII\n'.repeat(9000)}${german}`), 'cp1252'),
  };
}

const hexOf = (place, names) => names.map((name) => [name, place.read(name).toString('hex')]);

describe.each([
  ['lf', '\r\n', '\n', 'dos2unix'],
  ['crlf', '\n', '\r\n', 'unix2dos'],
])('--to keep --newline %s', (newline, before, after, peer) => {
  const names = Object.keys(filesWith(before));

  async function converted() {
    const place = folder(filesWith(before));
    const result = await place.utf(`convert -q --to keep --newline ${newline} --in-place .`);
    expect(result).toMatchObject({ stderr: '', status: 0 });
    return hexOf(place, names);
  }

  test('changes no other byte', async () => {
    expect(await converted()).toEqual(hexOf(folder(filesWith(after)), names));
  });

  test.runIf(has(peer))(`agrees with ${peer}`, async () => {
    const place = folder(filesWith(before));
    execFileSync(peer, ['--quiet', '--keep-bom', '--keep-utf16', ...names.map(place.path)]);
    expect(await converted()).toEqual(hexOf(place, names));
  });
});

test('it says what it changed, and leaves the rest alone', async () => {
  const { utf, read } = folder({ a: utf16('a\r\n'), b: 'b\n', png });
  expect((await utf('convert -t KEEP --newline lf --in-place .')).stderr).toBe(
    [
      'utf: a: stays utf-16le, LF',
      'utf: skipped png (binary)',
      'utf: 3 files: 1 converted, 1 unchanged, 1 skipped\n',
    ].join('\n'),
  );
  expect(read('png')).toEqual(png);
});

test('a BOM comes and goes, but a code page gets none', async () => {
  const page = encoded(german, 'cp1252');
  const { utf, read } = folder({ a: 'é\r\n', b: utf16('hello\r\n'), page });
  expect(await utf('convert -q --to keep --bom --in-place .')).toMatchObject({
    stderr: expect.stringMatching(/page: The encoding is windows-1252, .* with --to/),
    status: 1,
  });
  expect(['a', 'b', 'page'].map(read)).toEqual([
    Buffer.from('\uFEFFé\r\n'),
    utf16('hello\r\n'),
    page,
  ]);
  expect((await utf('convert --to keep --no-bom --in-place .')).status).toBe(0);
  expect(['a', 'b'].map(read)).toEqual([Buffer.from('é\r\n'), Buffer.from('hello\r\n', 'utf16le')]);
});

test('it is a filter, under a weak guess and under any --from that keeps ASCII', async () => {
  const { utf } = folder();
  for (const [flag, input] of [
    [toss.flag, raw(toss.line)],
    ['--from cp1252', Buffer.from(german)],
  ]) {
    expect(await utf(`convert --to keep --newline crlf ${flag}`, { input })).toMatchObject({
      bytes: Buffer.concat([input.subarray(0, -1), raw('\r\n')]),
      stderr: '',
    });
  }
});

test('two 8-bit encodings in a file are no obstacle, but UTF-16 after them is', async () => {
  const narrow = Buffer.concat([encoded(german.repeat(99), 'cp1252'), Buffer.from(german)]);
  const wide = Buffer.concat([narrow, Buffer.from('and now done\r\n', 'utf16le')]);
  const { utf, read } = folder({ narrow, wide });
  expect(await utf('convert -q --to keep --newline crlf --in-place narrow wide')).toMatchObject({
    stderr: expect.stringMatching(/^utf: error: wide: .*UTF-16 starts.*\n$/),
    status: 1,
  });
  expect(read('narrow')).toEqual(raw(narrow.toString('latin1').replaceAll('\n', '\r\n')));
  expect(read('wide')).toEqual(wide);
});

test('it does not join files', async () => {
  expect(await folder({ a: 'a', b: utf16('b') }).utf('convert --to keep a b')).toMatchObject({
    stdout: '',
    stderr: expect.stringMatching(/Use --in-place or --out-dir/),
    status: 2,
  });
});
