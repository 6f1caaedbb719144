import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Options } from 'tsup';

type Plugin = NonNullable<Options['esbuildPlugins']>[number];
type Build = Parameters<Plugin['setup']>[0];

/** A property whose JSON is shorter stays in the bundle. */
const LONG = 4096;

const reader = `
const tables = new Map();
function table(file) {
  if (!tables.has(file)) {
    tables.set(file, JSON.parse(require('node:fs').readFileSync(__dirname + file, 'utf8')));
  }
  return tables.get(file);
}`;

/** Moves large tables out of the bundle, to files beside it that are read on first use. */
export const tablesApart: Plugin = {
  name: 'tables-apart',
  setup(build) {
    // In the code, the CJK tables would be a third of it, and cost every run 3 ms.
    build.onLoad({ filter: /[\\/](?:ideographs|indexes)\.generated\.ts$/ }, async ({ path }) => {
      const exports = Object.entries(await evaluate<object>(build, path)).map(
        ([name, value]) => `export const ${name} = ${withLazyProperties(build, name, value)};`,
      );
      return { contents: [reader, ...exports].join('\n') };
    });

    // Detection asks for 32 pages, which take 1 ms longer to unpack than to read.
    build.onLoad({ filter: /[\\/]table-by-name\.ts$/ }, async ({ path }) => {
      const { singleByteTable } = await evaluate<{ singleByteTable(name: string): string }>(
        build,
        path,
      );
      const { byName } = await evaluate<{ byName: object }>(
        build,
        join(dirname(path), 'tables.generated.ts'),
      );
      const pages = Object.fromEntries(
        Object.keys(byName).map((name) => [name, singleByteTable(name)]),
      );
      return {
        contents: `${reader}
          export function singleByteTable(name) {
            const pages = ${save(build, 'pages', JSON.stringify(pages))};
            return Object.hasOwn(pages, name) ? pages[name] : undefined;
          }`,
      };
    });
  },
};

/** The code of a string, or of an object whose long properties are files. */
function withLazyProperties(build: Build, name: string, data: string | object): string {
  if (typeof data === 'string') return JSON.stringify(data);
  const properties = Object.entries(data).map(([key, value]) => {
    const json = JSON.stringify(value);
    if (json.length < LONG) return `'${key}': ${json}`;
    return `get '${key}'() { return ${save(build, `${name}.${key}`, json)}; }`;
  });
  return `{ ${properties.join(', ')} }`;
}

/** Writes a table, and gives the code that reads it. */
function save({ initialOptions }: Build, name: string, json: string): string {
  const folder = join(initialOptions.outdir as string, 'tables');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, `${name}.json`), json);
  return `table('/tables/${name}.json')`;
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
