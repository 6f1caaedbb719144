import { expect, test } from 'vitest';
import { encoded, folder, german, png, raw, toss, utf, utf16 } from './run.ts';

test('the value of a flag may be in any letter case', async () => {
  const args = 'convert --from AUTO --to Latin1 --newline CRLF --errors Replace';
  expect((await utf(args, 'é語\n')).bytes).toEqual(raw('é?\r\n'));
  expect((await utf('check --newline LF', 'a\r\n')).status).toBe(1);
  expect((await utf('completion Bash')).status).toBe(0);
});

test.each([
  ['notes', /'notes'\n.*\n {2}utf cat notes .*\n {2}utf detect notes /],
  ['gone.txt', /utf cat gone.txt /],
  ['*.csv', /utf cat "\*.csv" /],
  ['-f latin1 -t utf8 notes', /'-f'\n.*utf convert -f /],
  ['--json notes', /utf detect --json /],
  ['-l', /Did you mean utf list/],
  ['nonsense', /^utf: error: unknown command 'nonsense'\n$/],
  ['cat --brief', /^utf: error: unknown option '--brief'\n$/],
])('utf %s is wrong usage, with a hint only where there is one', async (args, hint) => {
  expect(await folder({ notes: '' }).utf(args)).toMatchObject({
    stderr: expect.stringMatching(hint),
    status: 2,
  });
});

test('detect --brief prints names alone, and warns of a weak guess', async () => {
  const { utf } = folder({ a: utf16('a'), b: encoded(german, 'cp1252'), png, c: raw(toss.line) });
  expect(await utf('detect -q --brief a b png')).toMatchObject({
    stdout: 'utf-16le\nwindows-1252\nbinary\n',
    stderr: '',
  });
  expect((await utf(`detect --brief ${toss.flag} c`)).stderr).toMatch(/a guess of/);
  expect((await utf('detect --brief --json a')).status).toBe(2);
});

test('convert names -o to those who give the output as a second file', async () => {
  expect(await folder({ a: 'a' }).utf('convert a b')).toMatchObject({
    stderr: expect.stringContaining('to write b, put -o before it'),
    status: 1,
  });
});
