// Runs in a package's folder before it is packed. It adds the notices for what is built in, and the
// pages of the manual that the README names: on a registry's page, a link to them would lead nowhere.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { noticesFor } from './notices/notices.ts';
import { manifestIn, root } from './workspace.ts';

for (const path of ['docs', 'THIRD-PARTY-NOTICES']) rmSync(path, { recursive: true, force: true });

const notices = noticesFor(manifestIn('.').name);
if (notices) writeFileSync('THIRD-PARTY-NOTICES', notices);

for (const [page] of readFileSync('README.md', 'utf8').matchAll(/docs\/[\w-]+\.md/g)) {
  cpSync(join(root, page), page);
}
