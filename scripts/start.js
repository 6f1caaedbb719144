// `npm start` converts a small sample. `npm start -- <arguments>` runs `utf` with them.
import './setup.js';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const utf = fileURLToPath(new URL('../packages/cli/dist/utf.cjs', import.meta.url));

function demonstrate() {
  const folder = mkdtempSync(join(tmpdir(), 'utf-sample-'));
  /** @param {string[]} args */
  const run = (...args) => {
    console.log(`\n$ utf ${args.join(' ')}`);
    execFileSync(process.execPath, [utf, ...args], { cwd: folder, stdio: 'inherit' });
  };
  /** @param {string} name */
  const showBytes = (name) => {
    const bytes = readFileSync(join(folder, name));
    const start = bytes.toString('hex', 0, 16).toUpperCase().replace(/../g, '$& ');
    console.log(`${name} has ${bytes.length} bytes: ${start}...`);
  };
  try {
    writeFileSync(join(folder, 'sample.txt'), '\uFEFFGrüße, мир, 世界 🌵\r\n', 'utf16le');
    showBytes('sample.txt');
    run('detect', 'sample.txt');
    run('convert', 'sample.txt', '--to', 'utf-8', '-o', 'converted.txt');
    showBytes('converted.txt');
    run('cat', 'converted.txt');
    console.log('\nFor your own files: npm start -- --help');
  } finally {
    rmSync(folder, { recursive: true });
  }
}

if (process.argv.length > 2) {
  // npm runs scripts in the project's folder, and names the caller's in INIT_CWD.
  if (process.env.npm_lifecycle_event === 'start') process.chdir(process.env.INIT_CWD ?? '.');
  // In this process, so that its streams, signals and exit status are the command's own.
  createRequire(import.meta.url)(utf);
} else {
  demonstrate();
}
