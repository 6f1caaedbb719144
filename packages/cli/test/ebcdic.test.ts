import { hex } from '@x/testkit';
import { expect, test } from 'vitest';
import { folder } from './run.ts';

const files = { zos: hex('C1 C2 15 C3 C4 15') };

test('NL ends a line for --newline', async () => {
  const { utf } = folder(files);
  expect((await utf('cat -f ibm037 --newline lf zos')).stdout).toBe('AB\nCD\n');
  expect((await utf('cat -f ibm037 zos')).stdout).toBe('AB\x85CD\x85');
});

test('NL ends a line for utf count', async () => {
  const { stdout } = await folder(files).utf('count --json -f ibm037 zos');
  expect(JSON.parse(stdout)).toMatchObject({ lines: 2, codePoints: 6, utf8: 8 });
});
