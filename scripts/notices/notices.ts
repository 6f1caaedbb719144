import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { builtInto, type Manifest, manifestIn, manifestOf } from '../workspace.ts';

type Notice = [title: string, text: string];

/** The standards behind our tables, and the sources through which each reaches a generator. */
const standards = [
  { title: 'Data of the Unicode Consortium', file: 'unicode.txt', via: /@unicode\/|cldr|iconv/i },
  { title: 'Data of the WHATWG Encoding Standard', file: 'whatwg.txt', via: /WHATWG|@exodus/ },
];

/** The notices for all the data and code of others that a package has built in. It may be empty. */
export function noticesFor(name: string): string {
  const manifest = manifestOf(name);
  const notices = [
    ...[manifest, ...builtInto(name).map(manifestOf)].flatMap(dataNotices),
    // A library's dev dependencies serve its generator. Those of the command are bundled.
    ...(name === '@x/cli' ? bundledNotices(manifest, manifest.devDependencies) : []),
  ];
  return Array.from(new Map(notices), ([title, text]) => `== ${title}\n\n${text.trim()}\n`).join(
    '\n',
  );
}

/** A package's own NOTICE, or else what the headers of its generated files name as their sources. */
function dataNotices({ name, folder }: Manifest): Notice[] {
  const written = join(folder, 'NOTICE');
  if (existsSync(written)) return [[`The sources of ${name}`, readFileSync(written, 'utf8')]];
  const headers = readdirSync(join(folder, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.generated.ts'))
    .map((file) => readFileSync(join(folder, 'src', file), 'utf8').split('\n\n')[0])
    .join('\n')
    .replaceAll('\n// ', ' ');
  const sources = Array.from(
    headers.matchAll(/ ([@a-z][a-z\d/.-]*) \d+\.\d+\.\d+/g),
    ([, source]) => source,
  );
  return [
    ...standards
      .filter(({ via }) => via.test(headers))
      .map(
        ({ title, file }): Notice => [title, readFileSync(new URL(file, import.meta.url), 'utf8')],
      ),
    // Those packages are Unicode's own files as modules, and have no licence file.
    ...sources
      .filter((source) => !source.startsWith('@unicode/'))
      .map((source) => licenceOf(installed(source, folder))),
  ];
}

function bundledNotices({ folder }: Manifest, dependencies: object = {}): Notice[] {
  return Object.keys(dependencies)
    .filter((name) => !/^@(x|types)\//.test(name))
    .map((name) => installed(name, folder))
    .flatMap((library) => [licenceOf(library), ...bundledNotices(library, library.dependencies)]);
}

/** The package that `name` means in `folder`. Its `exports` may hide its package.json. */
function installed(name: string, folder: string): Manifest {
  const places = createRequire(join(folder, 'package.json')).resolve.paths(name) ?? [];
  const found = places.map((place) => join(place, name)).find(existsSync);
  if (!found) throw new Error(`${name} is not installed in ${folder}, so it can have no notice`);
  return manifestIn(realpathSync(found));
}

function licenceOf({ name, folder }: Manifest): Notice {
  const file = readdirSync(folder).find((other) => /^licen[cs]e/i.test(other));
  if (!file) throw new Error(`${name} has no licence file: credit it in a NOTICE`);
  return [name, readFileSync(join(folder, file), 'utf8')];
}
