import { statSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { encoded, finished, folder, german, png, utf16 } from './run.ts';

const garbled = 'id;name\r\n1;cafÃ© crÃ¨me\r\n2;naïve\r\n3;Ïðèâåò, êàê äåëà\r\n';
const right = 'id;name\r\n1;café crème\r\n2;naïve\r\n3;Привет, как дела\r\n';

describe('utf repair', () => {
  test('writes the repaired text of a file or of standard input', async () => {
    const { utf } = folder({ 'a.csv': utf16(garbled) });
    expect(await utf('repair a.csv')).toMatchObject({ status: 0, stdout: right, stderr: '' });
    expect((await utf('repair', { input: garbled })).stdout).toBe(right);
  });

  test('takes the output flags of convert', async () => {
    const { utf, read } = folder({ 'a.csv': garbled, 'b.txt': utf16(garbled) });
    await utf('repair -t utf-16le --newline lf -o out.csv a.csv');
    expect(read('out.csv')).toEqual(utf16(right.replaceAll('\r', '')));
    await utf('repair --to keep --in-place b.txt');
    expect(read('b.txt')).toEqual(utf16(right));
    expect((await utf('repair -t ascii --transliterate', { input: 'itâ€™s' })).stdout).toBe("it's");
  });

  test('takes a garbled BOM for a BOM', async () => {
    const { utf } = folder({ 'a.csv': 'ï»¿cafÃ©\n' });
    expect((await utf('repair a.csv')).stdout).toBe('café\n');
    expect((await utf('repair --bom a.csv')).stdout).toBe('\uFEFFcafé\n');
  });

  test('in place, touches only files with mojibake or several encodings', async () => {
    const page = encoded(german.repeat(3), 'cp1252');
    const files = {
      'd/garbled.csv': garbled,
      'd/mixed.log': Buffer.concat([page, Buffer.from('Crêpe sucrée\n')]),
      'd/page.txt': page,
      'd/wide.txt': utf16(german),
      'd/logo.png': png,
    };
    const { utf, read, text, path, list } = folder(files);
    const { mtimeMs } = statSync(path('d/page.txt'));
    const { status, stderr } = await utf('repair --in-place --backup d');
    expect(status).toBe(0);
    expect(stderr).toMatch(/garbled.csv: utf-8 to utf-8, 2 lines repaired/);
    expect(stderr).toMatch(/5 files: 2 converted, 2 unchanged, 1 skipped/);
    expect(text('d/garbled.csv')).toBe(right);
    expect(text('d/garbled.csv.bak')).toBe(garbled);
    expect(text('d/mixed.log')).toBe(`${german.repeat(3)}Crêpe sucrée\n`);
    for (const name of ['d/page.txt', 'd/wide.txt', 'd/logo.png'])
      expect(read(name)).toEqual(files[name]);
    await utf('repair -o d/page.txt d/page.txt');
    expect(statSync(path('d/page.txt')).mtimeMs).toBe(mtimeMs);
    expect(list('d')).toHaveLength(7);
  });

  test('leaves a file that it cannot read or write whole', async () => {
    const files = { 'a.csv': garbled, 'b.csv': Buffer.concat([utf16(garbled), Buffer.of(0x41)]) };
    const { utf, read, list } = folder(files);
    expect((await utf('repair --in-place -t cp1252 a.csv')).stderr).toMatch(/U\+041F/);
    expect((await utf('repair --in-place b.csv')).status).toBe(1);
    for (const name in files) expect(read(name)).toEqual(Buffer.from(files[name]));
    expect(list()).toEqual(['a.csv', 'b.csv']);
  });

  test('--dry-run shows each change with its line, and writes nothing', async () => {
    const { utf, text } = folder({ 'a.csv': garbled, 'b.csv': right });
    const changes = (name) => [
      `${name}:2:6: utf-8 read as windows-1252`,
      '- 1;cafÃ© crÃ¨me',
      '+ 1;café crème',
      `${name}:4:3: windows-1251 read as windows-1252`,
      '- 3;Ïðèâåò, êàê äåëà',
      '+ 3;Привет, как дела',
    ];
    expect((await utf('repair --dry-run a.csv b.csv')).stdout.split('\n')).toEqual([
      ...changes('a.csv'),
      'a.csv: utf-8 to utf-8, 2 lines repaired',
      '',
    ]);
    expect(text('a.csv')).toBe(garbled);
    const piped = await utf('repair --dry-run', { input: garbled });
    expect(piped.stdout).toBe(`${changes('-').join('\n')}\n`);
  });

  test('--dry-run shows all the changes of a long line, and no control', async () => {
    const line = `cafÃ© \x1b[2J${' plain'.repeat(100)} crÃ¨me`;
    const { stdout } = await folder().utf('repair --dry-run', { input: line });
    expect(stdout).toMatch(/^\+ café \\u001b\[2J plain.*…$/m);
    expect(stdout).toMatch(/^\+ ….* crème$/m);
  });

  test('streams: a line comes out before the input has ended', async () => {
    const child = folder().start('repair');
    const ended = finished(child);
    child.stdin.write('cafÃ© crÃ¨me\n');
    const first = await new Promise((resolve) => child.stdout.once('data', resolve));
    expect(String(first)).toBe('café crème\n');
    child.stdin.end('itâ€™s');
    expect((await ended).stdout).toBe('café crème\nit’s');
  });
});

test('utf check --mojibake fails on mojibake, which is otherwise no fault', async () => {
  const { utf } = folder({ 'a.csv': garbled, 'b.csv': right });
  expect((await utf('check a.csv')).status).toBe(0);
  expect((await utf('check --mojibake b.csv')).status).toBe(0);
  const { status, stdout } = await utf('check --mojibake --json a.csv');
  expect(status).toBe(1);
  expect(stdout.trim().split('\n').map(JSON.parse)).toMatchObject([
    { kind: 'mojibake', line: 2, column: 6 },
    { kind: 'mojibake', line: 4, column: 3 },
  ]);
});
