import { equal } from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { manifestRows } from '../../packages/testkit/src/manifest.ts';
import type { Case } from './case.ts';

const utf = fileURLToPath(new URL('../../packages/cli/dist/utf.cjs', import.meta.url));

/** The built `utf cat` prints the manifest's text for each file, with no warning. */
export function realFilesCases(data: string): Case[] {
  const folder = join(data, 'real-files');
  return manifestRows(folder).map(([path, , , digest]) => ({
    name: `utf cat ${path}`,
    run() {
      const args = [utf, 'cat', join(folder, path)];
      const { status, stdout, stderr } = spawnSync(process.execPath, args, { maxBuffer: 2 ** 28 });
      equal(String(stderr), '');
      equal(status, 0);
      equal(createHash('sha256').update(stdout).digest('hex'), digest);
    },
  }));
}
