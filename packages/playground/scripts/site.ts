import { cpSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build, context } from 'esbuild';

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = `${root}dist`;

/** Writes the whole static site to dist. The libraries must have been built. */
export async function buildSite(): Promise<void> {
  rmSync(dist, { recursive: true, force: true });
  cpSync(`${root}public`, dist, { recursive: true });
  await build({
    absWorkingDir: root,
    entryPoints: {
      page: 'src/page/main.ts',
      worker: 'src/worker/main.ts',
      style: 'src/styles/main.css',
    },
    // The base settings have no paths, so `@x/*` leads to the built packages and not their sources.
    tsconfig: '../../tsconfig.base.json',
    outdir: dist,
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
  });
}

/** A running server. */
export interface Site {
  url: string;
  close(): Promise<void>;
}

/** Builds the site and serves it on loopback, at the first free port from 8000 unless one is given. */
export async function serveSite(port?: number): Promise<Site> {
  await buildSite();
  const server = await context({});
  const served = await server.serve({ host: '127.0.0.1', port, servedir: dist });
  return { url: `http://127.0.0.1:${served.port}/`, close: server.dispose };
}
