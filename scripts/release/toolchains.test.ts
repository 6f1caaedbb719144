// The same round trip from the packed packages, in each toolchain as it comes.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { runtimePath } from '../../packages/testkit/src/runtimes.ts';
import { root, shell } from '../workspace.ts';

const project = join(inject('sandbox'), 'everything');
const tools = join(inject('sandbox'), 'node_modules/.bin');
const expected = {
  written: [
    'shift_jis 928695b6 中文',
    'euc-jp c3e6cab8 中文',
    'iso-2022-jp 1b244243664a381b2842 中文',
    'gbk d6d0cec4 中文',
    'gb18030 d6d0cec4 中文',
    'big5 a4a4a4e5 中文',
    'euc-kr f1e9d9fe 中文',
  ],
  detected: ['shift_jis', true, 100],
  forms: ['utf-8', 'utf-16le', 'utf-32be', 'gb18030'],
  guessed: ['Müller, Größe', 'Müller, Größe'],
  streamed: '中文',
  ownRealm: true,
};

const roundTrip = readFileSync(new URL('round-trip.js', import.meta.url), 'utf8').replace(
  /^export /m,
  '',
);
const required = `const x = require('@x/unicode');\n${roundTrip}`;
const imported = `import * as x from '@x/unicode';\n${roundTrip}`;
const print = 'roundTrip(x).then((results) => console.log(JSON.stringify(results)));';

function write(file, source) {
  writeFileSync(join(project, file), source);
  return file;
}

const resultsOf = (command) => JSON.parse(shell(command, project));

test.each(['node', 'jsdom'])('Jest with no configuration, in its %s environment', (environment) => {
  const file = write(
    `${environment}.test.cjs`,
    `/** @jest-environment ${environment} */
    ${required}
    const { readTextFile, writeTextFile } = require('@x/unicode/node');
    test('a round trip', async () => expect(await roundTrip(x)).toEqual(${JSON.stringify(expected)}), 60000);
    test('a file', async () => {
      await writeTextFile(new URL('${environment}.txt', 'file://' + __filename), '日本語のテキストです。', { encoding: 'euc-jp' });
      expect((await readTextFile('${environment}.txt')).text).toBe('日本語のテキストです。');
      const bytes = require('node:fs').readFileSync('${environment}.txt');
      expect(x.eucJp.decode(bytes)).toBe('日本語のテキストです。');
    }, 60000);
    test('a FIFO', async () => {
      const { execSync, exec } = require('node:child_process');
      execSync('mkfifo ${environment}.fifo');
      exec('printf text > ${environment}.fifo');
      expect((await readTextFile('${environment}.fifo')).text).toBe('text');
    }, 60000);`,
  );
  expect(resultsOf(`"${tools}/jest" --json ${file}`)).toMatchObject({ numPassedTests: 3 });
});

test('tsx on CommonJS', () => {
  const file = write('tsx.cts', imported + print);
  expect(resultsOf(`"${root}/node_modules/.bin/tsx" ${file}`)).toEqual(expected);
});

// That version cannot require an ES module.
test.each([
  ['cjs', required],
  ['mjs', imported],
])('Node 22.11, from a .%s file', (extension, source) => {
  const file = write(`node22.${extension}`, source + print);
  expect(resultsOf(`"${runtimePath('node22')}" ${file}`)).toEqual(expected);
});

function rollUp(name, source) {
  const input = write(`${name}.js`, source);
  const flags = `--plugin node-resolve --format iife --failAfterWarnings --file ${name}.out.js`;
  shell(`"${tools}/rollup" ${input} ${flags}`, project);
  return `${name}.out.js`;
}

test('Rollup with no plugin but node-resolve, and no warning', () => {
  expect(resultsOf(`node ${rollUp('rollup', imported + print)}`)).toEqual(expected);
});

test('an edge runtime, which has no module of Node and no eval', () => {
  const bundle = rollUp(
    'edge',
    `${imported} globalThis.results = roundTrip(x).then(JSON.stringify);`,
  );
  const host = `const { EdgeVM } = require('@edge-runtime/vm');
    const initialCode = require('node:fs').readFileSync('${bundle}', 'utf8');
    new EdgeVM({ initialCode }).context.results.then(console.log);`;
  expect(resultsOf(`node ${write('edge.cjs', host)}`)).toEqual(expected);
});
