import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { pnpm, publicPackages, root, shell, tarballName } from './workspace.ts';

/** Builds every public package with its types, and returns the tarballs that it writes to `folder`. */
export function packAll(folder: string): string[] {
  const packages = publicPackages();
  const selected = packages.map(({ name }) => `--filter=${name}`).join(' ');
  mkdirSync(folder, { recursive: true });
  shell(`${pnpm} --recursive --filter="!{.}" ${selected} build`, root);
  shell(
    `${pnpm} --recursive --filter="!{.}" ${selected} pack --pack-destination "${folder}"`,
    root,
  );
  return packages.map((manifest) => join(folder, tarballName(manifest)));
}
