import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { compile } from '../src/startup/code-cache.ts';
import { builtCache, mainOf } from '../src/startup/load.ts';

const text = 'Müller, Straße, Größe: schöne Grüße\r\n';
/** `Все люди рождаются свободными` in windows-1251. */
const russian = 'c2f1e520ebfee4e820f0eee6e4e0fef2f1ff20f1e2eee1eee4edfbece8';

/** Runs the built command on the usual kinds of file, and saves the bytecode that this compiles. */
export async function warmUp(): Promise<void> {
  const bundle = resolve('dist/main.cjs');
  const { script, toCache } = compile(bundle);
  const main = mainOf(script, bundle, createRequire(bundle));
  const utf = (...args: string[]) => main([process.execPath, 'utf', ...args, '--quiet']);
  const folder = mkdtempSync(join(tmpdir(), 'utf-warm-up-'));
  try {
    writeFileSync(join(folder, 'empty'), '');
    await utf('cat', folder);
    for (const encoding of ['utf8', 'utf16le', 'latin1'] as const) {
      writeFileSync(join(folder, encoding), text, encoding);
    }
    writeFileSync(join(folder, 'cyrillic'), russian, 'hex');
    writeFileSync(join(folder, 'long'), text.repeat(1000), 'utf16le');
    await utf('check', folder);
    await utf('convert', '--in-place', folder);
    writeFileSync(builtCache(bundle), toCache());
  } finally {
    rmSync(folder, { recursive: true });
  }
}
