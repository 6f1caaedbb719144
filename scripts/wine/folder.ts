import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const text = 'Grüße, Мир 🌵\r\n';
export const wide: Buffer = Buffer.from(`\uFEFF${text}`, 'utf16le');

/** Goes into a new folder that has these files. */
export function enter(files: Record<string, string | Uint8Array> = {}): string {
  process.chdir(fs.mkdtempSync(join(tmpdir(), 'check-')));
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(name), { recursive: true });
    fs.writeFileSync(name, content);
  }
  return process.cwd();
}

/** A file's text as UTF-8. */
export function read(name: string): string {
  return fs.readFileSync(name, 'utf8');
}

/** What a program of Windows prints. */
export function system(program: string, ...args: string[]): string {
  return execFileSync(program, args, { encoding: 'latin1', stdio: ['ignore', 'pipe', 'ignore'] });
}

let pipes = 0;

/** A named pipe that takes one client, and sends it `bytes` or else gathers what it sends. */
export async function servePipe(
  bytes?: Uint8Array,
): Promise<{ path: string; received: Promise<string> }> {
  const path = `\\\\.\\pipe\\utf-check-${process.pid}-${pipes++}`;
  const server = createServer().unref();
  const received = new Promise<string>((resolve) => {
    server.once('connection', (socket) => {
      const chunks: Buffer[] = [];
      socket.on('data', (chunk: Buffer) => chunks.push(chunk)).on('error', () => {});
      socket.on('close', () => server.close(() => resolve(String(Buffer.concat(chunks)))));
      if (bytes) socket.write(bytes, () => socket.destroy());
    });
  });
  await new Promise<void>((resolve) => server.listen(path, resolve));
  return { path, received };
}
