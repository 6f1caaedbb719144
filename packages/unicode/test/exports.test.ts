import * as main from '@x/unicode';
import * as node from '@x/unicode/node';
import { expect, test } from 'vitest';
import manifest from '../package.json' with { type: 'json' };

const entries = import.meta.glob('../../*/src/{index,node}.ts');

test.each([
  ['index', main],
  ['node', node],
])('each export of %s.ts is the very value that one library exports', async (file, umbrella) => {
  const libraries = await Promise.all(
    Object.keys(manifest.dependencies).map((name) =>
      entries[`../../${name.slice('@x/'.length)}/src/${file}.ts`]?.(),
    ),
  );
  for (const [name, value] of Object.entries(umbrella)) {
    const owners = libraries.filter((library) => library && name in library);
    expect(new Set(owners.map((library) => library[name])), name).toEqual(new Set([value]));
  }
});
