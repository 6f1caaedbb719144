import { spawnSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** What a whole process cost and printed. */
export interface Cost {
  milliseconds: number;
  /** Peak resident memory. Only a Node process reports it. */
  mebibytes: number;
  stdout: string;
}

const reportMemory = fileURLToPath(new URL('report-memory.cjs', import.meta.url));

/**
 * Runs a command in this package's folder, so that `node -e` finds the built packages and the peers.
 * Its standard output goes to the file `output`, if one is given.
 */
export function runProcess(command: string, args: string[], output?: string): Cost {
  const stdout = output ? openSync(output, 'w') : 'pipe';
  const preload = command === process.execPath ? ['--require', reportMemory] : [];
  const start = performance.now();
  const result = spawnSync(command, [...preload, ...args], {
    cwd: fileURLToPath(new URL('..', import.meta.url)),
    stdio: ['ignore', stdout, 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const milliseconds = performance.now() - start;
  if (stdout !== 'pipe') closeSync(stdout);
  if (result.status !== 0) throw new Error(`${command} failed: ${result.error ?? result.stderr}`);
  return { milliseconds, mebibytes: Number(result.output[3]) / 1024, stdout: result.stdout };
}

/** Calls `use` with a new folder, and removes it afterwards. */
export async function inTemporaryFolder<T>(use: (folder: string) => T | Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'utf-bench-'));
  try {
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Writes `head`, and then `block` as often as it takes to reach `size` bytes. */
export function writeRepeated(
  path: string,
  block: Uint8Array,
  size: number,
  head?: Uint8Array,
): void {
  const file = openSync(path, 'w');
  if (head) writeFileSync(file, head);
  for (let written = 0; written < size; written += block.length) writeFileSync(file, block);
  closeSync(file);
}
