import { readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { defineConfig, type Options } from 'tsup';
import shared from '../../tsup.config.ts';

/** A source file, with the files that it re-exports in their places. */
function flatten(path: string): string {
  return readFileSync(path, 'utf8').replace(/^export \* from '\.\/(.*)';\n/gm, (_line, file) =>
    flatten(`src/${file}`),
  );
}

/** A list of re-exports is its own declaration file. A bundler of types would drop `@deprecated`. */
export default defineConfig((flags) => {
  const options = (shared as (flags: Options) => Options)(flags);
  return {
    ...options,
    dts: false,
    async onSuccess() {
      for (const entry of options.entry as string[]) {
        for (const extension of ['d.ts', 'd.cts']) {
          writeFileSync(`dist/${basename(entry, 'ts')}${extension}`, flatten(entry));
        }
      }
    },
  };
});
