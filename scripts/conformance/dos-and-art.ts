import { equal, ok } from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { AmbiguousError } from '@x/codec';
import { getCodec } from '@x/encodings';
import { decode } from '@x/reader';
import { manifestRows } from '../../packages/testkit/src/manifest.ts';
import type { Case } from './case.ts';

/** How many of the 134 files the reader must read. */
const READ = 127;

/** DOS messages and Big5 pictures: none is garbled, and few are refused. */
export function dosAndArtCases(data: string): Case[] {
  const folder = join(data, 'dos-and-art');
  const files = manifestRows(folder).map(([path, label]) => {
    const bytes = readFileSync(join(folder, path));
    return { path, expected: getCodec(label).decode(bytes), text: readUnlessRefused(bytes) };
  });
  const refused = files.filter(({ text }) => text === undefined).map(({ path }) => path);
  const read = files.length - refused.length;
  return [
    ...files.map(({ path, expected, text }) => ({
      name: `${path} is not garbled`,
      run: () => equal(text ?? expected, expected),
    })),
    {
      name: `${READ} files are read`,
      run: () => ok(read >= READ, `refused: ${refused.join(', ')}`),
    },
  ];
}

function readUnlessRefused(bytes: Uint8Array): string | undefined {
  try {
    return decode(bytes).text;
  } catch (error) {
    if (error instanceof AmbiguousError) return undefined;
    throw error;
  }
}
