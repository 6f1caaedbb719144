import { existsSync } from 'node:fs';
import { defineConfig } from 'tsup';

/** The one build setting of every library package. It runs in the package's own folder. */
export default defineConfig((flags) => ({
  entry: ['src/index.ts', 'src/node.ts'].filter((entry) => existsSync(entry)),
  format: ['esm', 'cjs'],
  target: 'es2022',
  tsconfig: '../../tsconfig.base.json',
  dts: flags.dts ?? true,
  // A quick build with --no-dts leaves the types of the last full one in place.
  clean: ['!**/*.d.{ts,cts}'],
  removeNodeProtocol: false,
  silent: true,
}));
