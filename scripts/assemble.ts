// Makes the repository's root a package of its own, for `npm install git+…`: dist/ becomes the
// umbrella, with the command and every other packed package installed beneath it.
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packAll } from './pack.ts';
import { root, shell } from './workspace.ts';

const dist = join(root, 'dist');
const folder = mkdtempSync(join(tmpdir(), 'utf-tarballs-'));
try {
  const tarballs = packAll(folder).map((path) => `"${path}"`);
  mkdirSync(dist, { recursive: true });
  writeFileSync(join(dist, 'package.json'), '{ "type": "module", "sideEffects": false }\n');
  shell(
    `npm install --no-save --no-package-lock --no-global --prefix . ${tarballs.join(' ')}`,
    dist,
  );
  cpSync(join(root, 'packages/unicode/dist'), dist, { recursive: true });
} finally {
  rmSync(folder, { recursive: true });
}
