import { promises, readFileSync } from 'node:fs';
import { defineConfig, type Options } from 'tsup';
import shared from '../../tsup.config.ts';
import { tablesApart } from './scripts/tables-apart.ts';
import { warmUp } from './scripts/warm-up.ts';

type Plugin = NonNullable<Options['esbuildPlugins']>[number];

/**
 * Commander needs node:child_process only for subcommands that are other programs, and it takes 6 ms
 * to load. node:process gives nothing but the global.
 */
const leanCommander: Plugin = {
  name: 'lean-commander',
  setup(build) {
    build.onLoad({ filter: /commander[\\/]lib[\\/]command\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8')
        .replace("require('node:child_process')", 'undefined')
        .replace("require('node:process')", 'globalThis.process'),
    }));
  },
};

/** Node loads a dozen of its own modules for node:fs/promises, which a small file does not need. */
const lazyPromises: Plugin = {
  name: 'lazy-promises',
  setup(build) {
    const calls = Object.entries(promises)
      .filter(([, value]) => typeof value === 'function')
      .map(([name]) => `export const ${name} = (...args) => fs.promises.${name}(...args);`);
    build.onResolve({ filter: /^node:fs\/promises$/ }, ({ path }) => ({ path, namespace: 'lazy' }));
    build.onLoad({ filter: /./, namespace: 'lazy' }, () => ({
      contents: ["const fs = require('node:fs');", ...calls].join('\n'),
    }));
  },
};

/** esbuild leaves regular expressions unescaped. Pure ASCII loads 2 ms sooner, as Latin-1. */
const asAscii: NonNullable<Options['plugins']>[number] = {
  name: 'as-ascii',
  renderChunk: (code) => ({
    code: code.replace(
      /[^\0-\x7f]/g,
      (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
    ),
  }),
};

/** All that every run needs is in one CommonJS bundle, main.cjs, because that starts fastest. */
export default defineConfig((flags) => ({
  ...(shared as (flags: Options) => Options)(flags),
  entry: ['src/utf.ts', 'src/main.ts'],
  format: 'cjs',
  tsconfig: '../../tsconfig.json',
  dts: false,
  minify: true,
  esbuildOptions(options) {
    options.supported = { 'dynamic-import': false };
  },
  onSuccess: warmUp,
  plugins: [asAscii],
  esbuildPlugins: [leanCommander, lazyPromises, tablesApart],
  footer: { js: `/*! Includes commander.\n${readFileSync('node_modules/commander/LICENSE')}*/` },
}));
