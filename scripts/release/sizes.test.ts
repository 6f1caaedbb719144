import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, inject, test } from 'vitest';

test.each([
  ['sniffBom', '@x/bom', 400],
  ['sniffBom', '@x/unicode', 400],
  ['utf16le', '@x/utf16', 8000],
  ['windows1252', '@x/codepages', 8000],
  ['ibm037', '@x/codepages', 8000],
  ['countGraphemes', '@x/graphemes', 3500],
  ['detect', '@x/detect', 60_000],
  ['readText', '@x/reader', 170_000],
])('%s from %s bundles to at most %i bytes', async (name, entry, budget) => {
  const { outputFiles } = await build({
    stdin: {
      contents: `export { ${name} } from '${entry}';`,
      resolveDir: join(inject('sandbox'), 'everything'),
    },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
  });
  const size = gzipSync(outputFiles[0].contents).length;
  console.log(`${name} from ${entry}: ${size} bytes`);
  expect(size).toBeLessThanOrEqual(budget);
});
