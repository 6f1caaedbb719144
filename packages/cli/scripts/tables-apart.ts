import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Options } from 'tsup';

type Plugin = NonNullable<Options['esbuildPlugins']>[number];
type Build = Parameters<Plugin['setup']>[0];

/** A shorter string stays in the bundle. */
const LONG = 4096;

/** Moves large tables out of the bundle, to files beside it that are read on first use. */
export const tablesApart: Plugin = {
  name: 'tables-apart',
  setup(build) {
    build.onLoad({ filter: /[\\/](?:ideographs|indexes)\.generated\.ts$/ }, async ({ path }) => ({
      contents: await withLazyProperties(build, path),
    }));
    build.onLoad({ filter: /[\\/]table-by-name\.ts$/ }, async ({ path }) => ({
      contents: await withPagesUnpacked(build, path),
    }));
  },
};

/** The CJK tables would be a third of the code, and cost every run 3 ms. They are all ASCII. */
async function withLazyProperties(build: Build, path: string): Promise<string> {
  function codeOf(name: string, data: unknown): string {
    if (JSON.stringify(data).length < LONG) return JSON.stringify(data);
    if (typeof data === 'string') return `${save(build, name, data)}.toString('latin1')`;
    const entries = Object.entries(data as object);
    return `{ ${entries.map(([key, value]) => `'${key}': ${codeOf(`${name}.${key}`, value)}`)} }`;
  }

  const exports = Object.entries(await evaluate<object>(build, path)).map(([name, data]) => {
    if (typeof data === 'string') return `export const ${name} = ${JSON.stringify(data)};`;
    const getters = Object.entries(data).map(([key, value]) => {
      const table = `${name}.${key}`;
      return `get '${key}'() { return known['${table}'] ??= ${codeOf(table, value)}; }`;
    });
    return `export const ${name} = { ${getters} };`;
  });
  return ['const known = {};', ...exports].join('\n');
}

/** Detection asks for 32 single-byte pages, which take 1 ms longer to unpack than to read. */
async function withPagesUnpacked(build: Build, path: string): Promise<string> {
  const { singleByteTable } = await evaluate<{ singleByteTable(name: string): string }>(
    build,
    path,
  );
  const { byName } = await evaluate<{ byName: object }>(
    build,
    join(dirname(path), 'tables.generated.ts'),
  );
  const names = Object.keys(byName);
  const pages = Buffer.from(names.map(singleByteTable).join(''), 'utf16le');
  return `
    const names = ${JSON.stringify(names)};
    let pages;
    export function singleByteTable(name) {
      const start = 512 * names.indexOf(name);
      if (start < 0) return undefined;
      pages ??= ${save(build, 'pages', pages)};
      return pages.toString('utf16le', start, start + 512);
    }`;
}

/** Writes a table, and gives the code that reads its bytes. */
function save({ initialOptions }: Build, name: string, content: string | Buffer): string {
  const folder = join(initialOptions.outdir as string, 'tables');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, `${name}.bin`), content);
  return `require('node:fs').readFileSync(__dirname + '/tables/${name}.bin')`;
}

/** The exports of a source file. */
async function evaluate<Exports>(
  { esbuild, initialOptions }: Build,
  path: string,
): Promise<Exports> {
  const { outputFiles } = await esbuild.build({
    entryPoints: [path],
    tsconfig: initialOptions.tsconfig as string,
    bundle: true,
    format: 'esm',
    write: false,
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}
