import { appendFileSync, linkSync, renameSync, truncateSync, writeFileSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { seeded } from '@x/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { binarySamples } from './binary-samples.ts';
import { encoded, finished, folder, german, lines, posix, raw, russian, utf16 } from './run.ts';

const log = 'Hello world, this is a log\r\n';

/** The names of the files whose bytes are no longer those given. */
const changedIn = (place, files) =>
  Object.keys(files).filter((name) => !place.read(name).equals(Buffer.from(files[name])));

describe.runIf(posix)('a file that another program changes meanwhile', () => {
  const programs = {
    'appends to': (path) => appendFileSync(path, 'one more line\n'),
    truncates: (path) => truncateSync(path, 10),
    'saves over'(path) {
      writeFileSync(`${path}.new`, 'saved');
      renameSync(`${path}.new`, path);
    },
  };

  test.each([
    ['appends to', '--in-place .'],
    ['truncates', '--in-place --backup --force log'],
    ['saves over', '-o log log'],
  ])('is left as it is by one that %s it, under %s', async (program, flags) => {
    // Replacing damage is slow, which leaves the time to step in.
    const place = folder({ log: Buffer.alloc(8e6, raw('caf\xc3\xa9 \xc3\xa9t\xc3\xa9 \xff\n')) });
    const child = place.start(`convert -f utf-8 --errors replace ${flags}`);
    const result = finished(child);
    while (child.exitCode === null && place.list().length === 1) await setImmediate();
    child.kill('SIGSTOP');
    programs[program](place.path('log'));
    const left = place.read('log');
    child.kill('SIGCONT');
    expect(await result).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/log: Another program .* Run the command again/),
    });
    expect([place.list(), place.read('log').equals(left)]).toEqual([['log'], true]);
  });

  test('is not one whose other name is being converted', async () => {
    const { utf, path, text } = folder({ a: utf16(german) });
    for (const name of 'bcd') linkSync(path('a'), path(name));
    expect((await utf('convert --in-place --backup .')).status).toBe(0);
    expect([...'abcd'].map(text)).toEqual(Array(4).fill(german));
  });
});

describe('text that is being garbled', () => {
  const accents = encoded(german.repeat(20), 'cp1252');

  test.each([
    ['ASCII lines after UTF-16', '', Buffer.concat([utf16('go\r\n'), raw('done\r\n')]), '--mixed'],
    [
      'the same, at any confidence',
      '--min-confidence 0',
      Buffer.concat([utf16('go\r\n'), raw('done\r\n')]),
      '--mixed',
    ],
    ['ASCII as UTF-16', '-f utf-16le', log, 'looks like utf-8'],
    ['ASCII as EBCDIC', '-f ibm037', log, 'looks like utf-8'],
    ['a code page as UTF-16', '-f utf-16be', encoded(`${russian} `, 'cp1251'), 'like windows-1251'],
    ['UTF-8 as a code page', '-f cp1252', german, 'looks like utf-8'],
    ['UTF-8 as GBK', '-f gbk', '用户登录\n', 'looks like utf-8'],
    ['UTF-8 after much ASCII', '-f cp1252', log.repeat(20_000) + german, 'looks like utf-8'],
    [
      'a UTF-8 line in a code page',
      '-f cp1252',
      Buffer.concat([accents, Buffer.from(german), accents]),
      '--mixed',
    ],
    ['UTF-16 as a code page', '-f cp1252', encoded(german, 'utf-16le'), 'looks like utf-16le'],
    ['the other byte order', '-f utf-16be', encoded(log, 'utf-16le'), 'looks like utf-16le'],
    [
      'EBCDIC as a code page',
      '-f latin1',
      Buffer.from('c88593939640a6969993846b40a38889a24089a24081409396870d25', 'hex'),
      'like ibm037',
    ],
  ])('fails, unless forced: %s', async (_, flags, bytes, reason) => {
    const place = folder({ a: bytes });
    const convert = (more) => place.utf(`convert ${flags} ${more}`.split(/ +/));
    for (const how of ['--in-place .', '--in-place a', '-o a a']) {
      expect(await convert(how)).toMatchObject({
        status: 1,
        stderr: expect.stringContaining(reason),
      });
    }
    expect([place.list(), changedIn(place, { a: bytes })]).toEqual([['a'], []]);
    expect(await convert('--force --in-place a')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('warning'),
    });
    expect(changedIn(place, { a: bytes })).toEqual(['a']);
  });

  test('gets a warning where no file is replaced', async () => {
    const { utf } = folder({ a: german });
    for (const flags of ['', '-o new ', '--out-dir out ']) {
      expect(await utf(`convert -f cp1252 ${flags}a`)).toMatchObject({
        status: 0,
        stderr: expect.stringMatching(/warning: a: It looks like utf-8/),
      });
    }
    expect((await utf('convert -f cp1252 -o new a')).stderr).toMatch(/error: a: .*--force/);
  });

  test('nonsense fails in a walk, and is taken on trust in a file that is named', async () => {
    const files = { a: encoded(russian, 'koi8-r') };
    const place = folder(files);
    expect((await place.utf('convert --in-place -f cp1252 .')).stderr).toContain(
      'looks like koi8-r',
    );
    expect(changedIn(place, files)).toEqual([]);
    expect((await place.utf('convert --in-place -f cp1252 a')).status).toBe(0);
  });

  test.each([
    ['gbk', '谢谢'],
    ['utf-16le', '你好'],
    ['utf-16be', '中文测试'],
    ['utf-16le', 'Привет'],
    ['cp1252', 'é'],
  ])('is not a short text that is truly %s: %s', async (from, words) => {
    const { utf, text } = folder({ a: encoded(words, from) });
    await utf(`convert --in-place -f ${from} a`);
    expect(text('a')).toBe(words);
  });

  test('is no obstacle to changing only line ends, unless those are misread', async () => {
    const { utf, text } = folder({ a: 'Grüße\r\n' });
    expect((await utf('convert --in-place -f utf-16le -t keep --newline lf .')).status).toBe(1);
    expect((await utf('convert --in-place -f cp1252 -t keep --newline lf .')).status).toBe(0);
    expect(text('a')).toBe('Grüße\n');
  });
});

describe('a second run over prose changes nothing', () => {
  // Model-written.
  const sentences = {
    de: [
      german,
      'Über die Brücke fährt ein später Zug nach Köln.\n',
      'Wir müssen die Bücher früh zurückgeben.\n',
    ],
    fr: [
      'Le café était déjà fermé à côté du théâtre.\n',
      'Où êtes-vous allés après la fête ?\n',
      'Les élèves répètent la leçon.\n',
    ],
    pl: [
      'Zażółć gęślą jaźń, mówił świeżo upieczony sędzia.\n',
      'Książka leży na środku stołu.\n',
      'Właśnie zaczął się śnieżny miesiąc.\n',
    ],
    ru: [
      russian,
      'Вчера мы долго гуляли по старому городу.\n',
      'Отчет будет готов к концу недели.\n',
    ],
    ja: [
      '今日は天気がいいので、公園を散歩しました。\n',
      '会議は午後三時から始まります。\n',
      'ファイルを保存してください。\n',
    ],
    zh: [
      '今天天气很好，我们去公园散步。\n',
      '请在下班之前保存文件。\n',
      '服务已经启动，正在等待连接。\n',
    ],
  };

  test.each([
    ['de fr pl ru ja zh', 'utf-16le', 'utf-8'],
    ['de fr pl ru ja zh', 'utf-8', 'utf-16be'],
    ['de fr', 'cp1252', 'utf-8'],
    ['de fr', 'cp1252', 'utf-16le'],
    ['de fr', 'cp1252', 'cp850'],
    ['de fr', 'cp1252', 'ibm037'],
    ['pl', 'latin2', 'cp1250'],
    ['ru', 'koi8-r', 'cp1251'],
    ['ru', 'cp866', 'utf-8'],
    ['ja', 'euc-jp', 'shift_jis'],
    ['ja', 'shift_jis', 'utf-8'],
    ['zh', 'gbk', 'utf-8'],
  ])('%s, from %s to %s', async (languages, from, to) => {
    const prose = fc
      .constantFrom(...languages.split(' '))
      .chain((language) =>
        fc.array(fc.constantFrom(...sentences[language]), { minLength: 1, maxLength: 6 }),
      );
    const texts = fc.sample(prose, { ...seeded, numRuns: 12 }).map((parts) => parts.join(''));
    const place = folder({ ...texts.map((text) => encoded(text, from)) });
    const convert = (files) =>
      place.utf(`convert --in-place --no-bom -f ${from} -t ${to} ${files}`);
    expect((await convert('.')).stderr).toContain('12 files: 12 converted');
    const once = { ...texts.map((_, name) => place.read(`${name}`)) };
    await convert('.');
    if (to.startsWith('utf')) await convert(Object.keys(once).join(' '));
    expect(changedIn(place, once)).toEqual([]);
  });
});

describe('a walk converts only text', () => {
  test.each([
    '',
    '--newline crlf',
    '-f cp1252 --errors replace',
    '-f latin1 --force',
    '-f utf-16le --errors replace',
    '-t keep --newline crlf',
    '--mixed',
  ])('and leaves other files as they are, under "%s"', async (flags) => {
    const place = folder(binarySamples);
    await place.utf(`convert --in-place ${flags} .`.split(/ +/));
    expect(changedIn(place, binarySamples)).toEqual([]);
  });

  test('so nothing of a skipped file gets into a shared output', async () => {
    const { utf } = folder({ a: 'a', b: binarySamples['payload.sh'], c: 'c' });
    expect(await utf('convert -f latin1 .')).toMatchObject({ status: 0, stdout: 'ac' });
  });

  test('and looks to the end of a large file', async () => {
    const files = {
      a: Buffer.concat([encoded(german.repeat(70_000), 'cp1252'), binarySamples['a.wav']]),
    };
    const place = folder(files);
    expect((await place.utf('convert --in-place -f latin1 .')).stderr).toContain('binary data');
    expect(changedIn(place, files)).toEqual([]);
  });

  test('which takes in art, DOS messages, records and padded text', async () => {
    const texts = {
      art: `\x1b[1;33m${'░▒▓█▄▀'.repeat(13)}\x1b[0m\r\n`.repeat(80),
      frame: `╔${'═'.repeat(60)}╗\r\n║ \x10 Menü \x11 \x01\x02 ║\r\n╚${'═'.repeat(60)}╝\r\n\x1a`,
      screen: `${'█▓▒░'.repeat(12)}${' '.repeat(32)}`.repeat(25),
      message: '1.0:Datenträger ungültig\x07\r\n1.1:Größe\r\n',
      fields: 'Müller\x01Köln\x02größer\x03\n'.repeat(200),
      names: 'Bücher/größe.txt\0'.repeat(50),
      padded: `${german}${'\0'.repeat(400)}`,
      sauce: `\x1b[0m${'▄▀ '.repeat(99)}\r\n\x1aSAUCE00${'Title'.padEnd(83)}/\x01\0\0\x01\x01P\0\x19${'\0'.repeat(29)}`,
      minified: `${'a=b(c);'.repeat(900)}d="ü"`,
    };
    const place = folder(
      Object.fromEntries(
        Object.entries(texts).map(([name, text]) => [name, encoded(text, 'cp437')]),
      ),
    );
    expect(lines((await place.utf('convert --in-place -f cp437 .')).stderr).at(-1)).toBe(
      'utf: 9 files: 9 converted',
    );
    expect(changedIn(place, texts)).toEqual([]);
  });

  test('but a file that is named is converted', async () => {
    const { utf } = folder(binarySamples);
    expect((await utf('convert --in-place -f latin1 a.pdf')).stderr).toContain('to utf-8');
  });
});

test('warns of a script that loses its BOM, and of a code page in a resource file', async () => {
  const files = {
    'ascii.ps1': '\uFEFFecho ok',
    'bare.ps1': 'echo Grüße',
    'late.psm1': `\uFEFF${log.repeat(1000)}echo Grüße`,
    'menu.rc': encoded(`#pragma code_page(1252)\r\n// ${german}`, 'cp1252'),
    'new.rc': '#pragma code_page(65001)\r\n',
    'wide.ps1': utf16('echo Grüße'),
  };
  expect(lines((await folder(files).utf('convert -q --in-place .')).stderr).sort()).toEqual([
    expect.stringMatching(/late\.psm1: Without a BOM.*--bom/),
    expect.stringMatching(/menu\.rc: .*declares windows-1252/),
    expect.stringMatching(/wide\.ps1: Without a BOM/),
  ]);
  expect((await folder(files).utf('convert --bom wide.ps1')).stderr).toBe('');
});

test('a summary claims nothing for an output that was not written', async () => {
  const { utf } = folder({ a: 'a' });
  expect((await utf('convert -o out a missing')).stderr).toContain('2 files: 1 failed, 1 not done');
});

test.runIf(posix)('nor after Ctrl-C', async () => {
  const { start, list } = folder({ a: 'a', b: raw('\xe9') });
  const child = start('convert -f utf-8 --errors replace -o out a b -');
  const result = finished(child);
  child.stderr.once('data', () => child.kill('SIGINT'));
  expect(await result).toMatchObject({
    signal: 'SIGINT',
    stderr: expect.not.stringContaining('converted'),
  });
  expect(list()).toEqual(['a', 'b']);
});

test("a walk takes what is only listed as a link, as OneDrive's files are on Windows", async () => {
  const listAsLinks = `Object.assign(require('fs').Dirent.prototype, {
    isSymbolicLink: () => true, isFile: () => false, isDirectory: () => false });`;
  const { utf } = folder({ 'cloud/a': 'a', 'cloud/sub/b': 'b', 'reparse.cjs': listAsLinks });
  const env = { NODE_OPTIONS: '--require ./reparse.cjs' };
  expect(await utf('cat cloud', { env })).toMatchObject({ stdout: 'ab', stderr: '' });
});
