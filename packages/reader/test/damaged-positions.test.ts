import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { openText } from '@x/reader';
import { seeded } from '@x/testkit';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fileOf } from './fixtures.ts';

/** Bytes that are always one character, or one damaged sequence. */
const pieces = {
  'utf-8': { 61: 'a', c3a9: 'é', f09f8cb5: '🌵', efbfbd: '\uFFFD', ff: '\uFFFD', e282: '\uFFFD' },
  'utf-16be': { '0061': 'a', d83cdf35: '🌵', d800: '\uFFFD' },
  shift_jis: { 61: 'a', '955c': '表', ff: '\uFFFD', '81ff': '\uFFFD' },
};

test.each(Object.entries(pieces))('tell is exact among damage in %s', (encoding, texts) => {
  const steps = fc.array(fc.array(fc.constantFrom(...Object.keys(texts)), { minLength: 1 }));
  const property = fc.asyncProperty(steps, async (runs) => {
    const bytes = Buffer.from(
      `${runs.flat().join('')}${encoding === 'utf-16be' ? '00' : ''}61`,
      'hex',
    );
    const reader = await openText(bytes, { encoding, errors: 'replace' });
    let offset = 0;
    for (const run of runs) {
      const text = run.map((piece) => texts[piece]).join('');
      offset += run.join('').length / 2;
      expect([await reader.read(text.length), reader.tell()]).toEqual([text, offset]);
    }
  });
  return fc.assert(property, seeded);
});

test.each(['ff', '61ff'])('a long line of %s fits in a small heap', (pattern) => {
  const contents = `
    import { openText } from '@x/reader';
    const bytes = Buffer.alloc(2e6, '${pattern}', 'hex');
    openText(bytes, { encoding: 'utf-8', errors: 'replace' }).then(async (reader) =>
      console.log((await reader.readLine()).length, reader.tell()));`;
  const stdin = { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) };
  const tsconfig = fileURLToPath(new URL('../../../tsconfig.json', import.meta.url));
  const [{ text }] = buildSync({
    stdin,
    tsconfig,
    bundle: true,
    write: false,
    platform: 'node',
  }).outputFiles;
  const flags = ['--max-old-space-size=40', fileOf(text)];
  expect(String(execFileSync(process.execPath, flags, { env: {} }))).toBe('2000000 2000000\n');
});
