import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsup';

/** Each of a package's `exports` has a source of its name: `./node` is `src/node.ts`. */
function entries(): string[] {
  return Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).exports)
    .filter((path) => path !== './package.json')
    .map((path) => `src/${path.slice(2) || 'index'}.ts`);
}

/** The one build setting of every library package. It runs in the package's own folder. */
export default defineConfig((flags) => ({
  entry: entries(),
  format: ['esm', 'cjs'],
  target: 'es2022',
  tsconfig: '../../tsconfig.base.json',
  // `pnpm typecheck` has checked the source.
  dts: flags.dts ?? { compilerOptions: { noCheck: true } },
  // A quick build with --no-dts leaves the types of the last full one in place.
  clean: ['!**/*.d.{ts,cts}'],
  removeNodeProtocol: false,
  silent: true,
}));
