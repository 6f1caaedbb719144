import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

type Main = (argv: string[]) => Promise<void>;
type Require = (name: string) => unknown;

/**
 * Loads the bundle of main.ts in `folder`. The very Node that built it starts from the bytecode
 * that the build saved, which takes a third off the time that a small file costs. Any other keeps
 * a cache of its own if it can, which saves less.
 */
export function loadMain(folder: string, require: Require): Main {
  const cache = cacheIn(folder);
  if (existsSync(cache)) return compileMain(folder, require, readFileSync(cache)).main;
  (require('node:module') as { enableCompileCache?(): void }).enableCompileCache?.();
  return (require(join(folder, 'main.cjs')) as { main: Main }).main;
}

/** Loads the bundle so that the build can save the bytecode of all that has run by then. */
export function compileMain(
  folder: string,
  require: Require,
  cachedData?: Buffer,
): { main: Main; saveCache(): void } {
  const filename = join(folder, 'main.cjs');
  const source = `(function (module, require) {${readFileSync(filename, 'latin1')}\n})`;
  const script = new Script(source, { filename, cachedData });
  const bundle = { exports: {} as { main: Main } };
  script.runInThisContext()(bundle, require);
  return {
    main: bundle.exports.main,
    saveCache: () => writeFileSync(cacheIn(folder), script.createCachedData()),
  };
}

function cacheIn(folder: string): string {
  return join(folder, `main.${process.version}-${process.platform}-${process.arch}.cache`);
}
