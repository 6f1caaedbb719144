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

/**
 * Loads the bundle so that the build can save the bytecode of all that has run by then. V8 checks
 * only the length of the source, and would run the old code after an edit. So a cache starts with a
 * copy of its source: comparing that costs less than loading a module that can hash.
 */
export function compileMain(
  folder: string,
  require: Require,
  cache?: Buffer,
): { main: Main; saveCache(): void } {
  const filename = join(folder, 'main.cjs');
  const code = readFileSync(filename);
  const belongs = cache?.subarray(0, code.length).equals(code);
  const cachedData = belongs ? cache?.subarray(code.length) : undefined;
  const source = `(function (module, require) {${code.toString('latin1')}\n})`;
  const script = new Script(source, { filename, cachedData });
  const bundle = { exports: {} as { main: Main } };
  script.runInThisContext()(bundle, require);
  return {
    main: bundle.exports.main,
    saveCache: () =>
      writeFileSync(cacheIn(folder), Buffer.concat([code, script.createCachedData()])),
  };
}

function cacheIn(folder: string): string {
  return join(folder, `main.${process.version}-${process.platform}-${process.arch}.cache`);
}
