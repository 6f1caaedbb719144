import { readdirSync } from 'node:fs';
import manifest from '../package.json' with { type: 'json' };

/** The data package among the dev dependencies. Replacing it there moves to another Unicode version. */
export const [source, sourceVersion] = Object.entries(manifest.devDependencies).find(([name]) =>
  name.startsWith('@unicode/unicode-'),
) as [string, string];

/** The strings that have a property of sequences, such as `'RGI_Emoji'`. */
export async function sequencesOf(property: string): Promise<string[]> {
  return (await import(`${source}/Sequence_Property/${property}/index.mjs`)).default;
}

/** The code points that have a property value, such as `'Grapheme_Cluster_Break/Extend'`. */
export async function codePointsOf(value: string): Promise<number[]> {
  return (await import(`${source}/${value}/code-points.mjs`)).default;
}

/** The name of each assigned code point. */
export async function characterNames(): Promise<Map<number, string>> {
  return (await import(`${source}/Names/index.mjs`)).default;
}

/** The code points that have a decomposition of any type. */
export async function decomposableCodePoints(): Promise<Set<number>> {
  const folder = new URL('Decomposition_Mapping', import.meta.resolve(`${source}/package.json`));
  const maps = readdirSync(folder).map((type) => codePointsOf(`Decomposition_Mapping/${type}`));
  return new Set((await Promise.all(maps)).flatMap((map) => [...map.keys()]));
}
