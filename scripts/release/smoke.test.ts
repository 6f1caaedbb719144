import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, transform } from 'esbuild';
import { expect, inject, test } from 'vitest';
import { launchChromium } from '../../packages/testkit/src/chromium.ts';
import { runtimePath } from '../../packages/testkit/src/runtimes.ts';
import { shell } from '../workspace.ts';

const everything = join(inject('sandbox'), 'everything');
const forms = ['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'];
const expected = {
  forms,
  shortForms: forms,
  page: 'koi8-r',
  pageText: true,
  cjk: true,
  damage: 3600,
  lines: 5000,
  streamed: true,
  lengths: [4, 'ñ', 0x1d11e],
};

const source = readFileSync(new URL('smoke.ts', import.meta.url), 'utf8');
writeFileSync(join(everything, 'smoke.js'), (await transform(source, { loader: 'ts' })).code);
writeFileSync(
  join(everything, 'smoke-files.js'),
  `import { readTextFile, transcodeFile, writeTextFile } from '@x/unicode/node';
  import { smoke } from './smoke.js';
  const results = await smoke();
  await writeTextFile('smoke.txt', 'møøse…\\n', { encoding: 'utf-16be' });
  await transcodeFile('smoke.txt', 'smoke.txt', { to: 'utf-32le' });
  const { text, encoding } = await readTextFile('smoke.txt');
  console.log(JSON.stringify({ ...results, file: [text, encoding] }));`,
);

test.each([
  ['node20', '', true],
  ['node26', '', true],
  ['bun', '', true],
  ['deno', 'run --allow-read --allow-write --allow-sys', true],
  ['node20', '--no-expose-wasm', false],
  ['node26', '--jitless', false],
])('on %s %s', (runtime, flags, kernels) => {
  const printed = shell(`"${runtimePath(runtime)}" ${flags} smoke-files.js`, everything);
  expect(JSON.parse(printed)).toEqual({ ...expected, kernels, file: ['møøse…\n', 'utf-32le'] });
});

test.each([
  ["'unsafe-inline' 'wasm-unsafe-eval'", true],
  ["'unsafe-inline'", false],
])('in Chromium with script-src %s', async (policy, kernels) => {
  const { outputFiles } = await build({
    stdin: {
      contents: `import { smoke } from './smoke.js'; globalThis.results = smoke();`,
      resolveDir: everything,
    },
    bundle: true,
    write: false,
  });
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    const meta = `<meta http-equiv="Content-Security-Policy" content="script-src ${policy}">`;
    await page.setContent(`${meta}<script>${outputFiles[0].text}</script>`);
    expect(await page.evaluate('results')).toEqual({ ...expected, kernels });
  } finally {
    await browser.close();
  }
});
