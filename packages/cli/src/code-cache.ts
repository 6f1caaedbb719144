import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

/** The bundle of main.ts, ready to run. */
export interface Bundle {
  main(argv: string[]): Promise<void>;
  /** Saves the bytecode of all that has run so far. The build does this. */
  saveCache(): void;
}

/**
 * Loads the bundle in `folder`, from the bytecode that the build saved if this is the very Node that
 * built it, and else from source. Bytecode takes a third off the time that a small file costs.
 */
export function loadBundle(folder: string, require: (name: string) => unknown): Bundle {
  const filename = join(folder, 'main.cjs');
  const cache = join(folder, `main.${process.version}-${process.platform}-${process.arch}.cache`);
  const script = new Script(`(function (module, require) {${readFileSync(filename)}\n})`, {
    filename,
    cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
  });
  const bundle = { exports: {} as Pick<Bundle, 'main'> };
  script.runInThisContext()(bundle, require);
  return {
    main: bundle.exports.main,
    saveCache: () => writeFileSync(cache, script.createCachedData()),
  };
}
