import { execFileSync } from 'node:child_process';
import {
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { hex } from '@x/testkit';
import { onTestFinished } from 'vitest';

/** A folder that lasts for one test. `files` gives its contents in hex, by name. */
export function folderWith(files: Record<string, string | Uint8Array> = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'x-writer-')));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const path = (name: string) => join(root, name);
  for (const [name, bytes] of Object.entries(files)) {
    writeFileSync(path(name), typeof bytes === 'string' ? hex(bytes) : bytes);
  }
  return {
    root,
    path,
    names: () => readdirSync(root).sort(),
    bytes: (name: string) => readFileSync(path(name)),
    hex: (name: string) =>
      readFileSync(path(name), 'hex').toUpperCase().match(/../g)?.join(' ') ?? '',
    fifo(name: string) {
      execFileSync('mkfifo', [path(name)]);
      return path(name);
    },
  };
}

/** More text than fits in a buffer, so that some is on disk before what follows it. */
export const long = 'a'.repeat(1_200_000);

/** A source that gives `first`, calls `onStall`, and never goes on. */
export async function* stalling<Chunk>(first: Chunk, onStall: () => void) {
  yield first;
  setTimeout(onStall, 5);
  await new Promise(() => {});
}
