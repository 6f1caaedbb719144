import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { compileMain } from '../src/startup/code-cache.ts';

const text = 'Müller, Straße, Größe: schöne Grüße\r\n';

/** Runs the built command on the usual kinds of file, and saves the bytecode that this compiles. */
export async function warmUp(): Promise<void> {
  const { main, saveCache } = compileMain(resolve('dist'), createRequire(resolve('dist/utf.cjs')));
  const utf = (...args: string[]) => main([process.execPath, 'utf', ...args, '--quiet']);
  const folder = mkdtempSync(join(tmpdir(), 'utf-warm-up-'));
  try {
    writeFileSync(join(folder, 'empty'), '');
    await utf('cat', folder);
    for (const encoding of ['utf8', 'utf16le', 'latin1'] as const) {
      writeFileSync(join(folder, encoding), text, encoding);
    }
    await utf('check', folder);
    await utf('convert', '--in-place', folder);
    saveCache();
  } finally {
    rmSync(folder, { recursive: true });
  }
}
