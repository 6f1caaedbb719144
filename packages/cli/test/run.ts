import { spawn, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import iconv from 'iconv-lite';
import { onTestFinished } from 'vitest';

export const bin = fileURLToPath(new URL('../dist/utf.cjs', import.meta.url));
export const posix = process.platform !== 'win32';
export const plainEnv = { PATH: process.env.PATH, TERM: 'xterm', LANG: 'en_US.UTF-8' };

/** Whether a program that a test compares with is installed. */
export const has = (program) => !spawnSync(program, ['--version']).error;

/** Bytes from a string of one character a byte. */
export const raw = (text) => Buffer.from(text, 'latin1');
export const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
export const encoded = (text, encoding) => iconv.encode(text, encoding);
export const png = raw('\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01\0\0\0\x01\b\x06\0\0\0');
export const german = 'Müller, Straße, Größe: schöne Grüße für März\n';
export const russian = 'Привет, мир! Это простой текст на русском языке.\n';

/** What a child printed, and how it ended. */
export function finished(child) {
  const [out, err] = [[], []];
  child.stdout?.on('data', (chunk) => out.push(chunk));
  child.stderr?.on('data', (chunk) => err.push(chunk));
  child.stdin?.on('error', () => {});
  return new Promise((resolve) => {
    child.on('close', (status, signal) => {
      const bytes = Buffer.concat(out);
      const [stdout, stderr] = [String(bytes), String(Buffer.concat(err))];
      resolve({ status, signal, bytes, stdout, stderr });
    });
  });
}

/** A temporary folder with these files, in which the built command runs. */
export function folder(files = {}) {
  const cwd = fs.mkdtempSync(join(tmpdir(), 'utf-test-'));
  onTestFinished(() => fs.rmSync(cwd, { recursive: true }));
  const path = (name) => join(cwd, name);
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(path(name)), { recursive: true });
    fs.writeFileSync(path(name), content);
  }
  const start = (args, { env, stdio, from = '.' } = {}) =>
    spawn(process.execPath, [bin, ...(Array.isArray(args) ? args : args.split(' '))], {
      cwd: path(from),
      stdio,
      env: { ...plainEnv, ...env },
    });
  return {
    path,
    start,
    read: (name) => fs.readFileSync(path(name)),
    text: (name) => fs.readFileSync(path(name), 'utf8'),
    list: (name = '.') =>
      fs
        .readdirSync(path(name), { recursive: true })
        .map((entry) => entry.replaceAll('\\', '/'))
        .sort(),
    utf(args, { input, ...options } = {}) {
      const child = start(args, options);
      child.stdin?.end(input);
      return finished(child);
    },
  };
}

export const utf = (args, input) => folder().utf(args, { input });
export const lines = (text) => text.split('\n').slice(0, -1);
export const records = ({ stdout }) => lines(stdout).map((line) => JSON.parse(line));

/** The C1 control fits neither of these pages, so that detection cannot prefer one. */
export const toss = { flag: '--candidates iso-8859-3,iso-8859-10', line: 'x \xf8 \x91\n' };
