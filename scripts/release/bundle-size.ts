import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** The bytes of a minified and gzipped browser bundle of one export or `*`, as imported from `folder`. */
export function bundleSize(name: string, entry: string, folder: string): number {
  const { outputFiles } = buildSync({
    stdin: {
      contents: `export ${name === '*' ? name : `{ ${name} }`} from '${entry}';`,
      resolveDir: folder,
    },
    // Without the workspace's paths, the name leads to the built package.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
  });
  return gzipSync(outputFiles[0].contents).length;
}
