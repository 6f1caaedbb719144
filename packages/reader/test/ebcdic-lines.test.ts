import { openText, readLines, readText } from '@x/reader';
import { chunkings, hex } from '@x/testkit';
import { expect, test } from 'vitest';

// A NL B LF C CR NL NL D
const bytes = hex('C1 15 C2 25 C3 0D 15 15 C4');
const encoding = 'ibm1047';

async function linesOf(source, options) {
  const lines = [];
  for await (const line of readLines(source, options)) lines.push(line);
  return lines;
}

async function* streamOf(chunks) {
  yield* chunks;
}

test('NL ends a line, alone or after a CR, in any chunks', async () => {
  for (const [keepEnds, expected] of [
    [false, ['A', 'B', 'C', '', 'D']],
    [true, ['A\x85', 'B\n', 'C\r\x85', '\x85', 'D']],
  ]) {
    for (const chunks of chunkings(bytes)) {
      expect(await linesOf(streamOf(chunks), { encoding, keepEnds })).toEqual(expected);
    }
  }
});

test('the text keeps it, and U+0085 ends no line in other encodings', async () => {
  expect((await readText(bytes, { encoding })).text).toBe('A\x85B\nC\r\x85\x85D');
  expect(await linesOf(hex('41 85 42'), { encoding: 'latin1' })).toEqual(['A\x85B']);
  expect(await linesOf(hex('EF BB BF 41 C2 85 42'), { encoding })).toEqual(['A\x85B']);
});

test('ranges that meet at any byte give each line once', async () => {
  for (let cut = 0; cut <= bytes.length; cut++) {
    const before = await linesOf(bytes, { encoding, end: cut });
    const after = await linesOf(bytes, { encoding, start: cut });
    expect([...before, ...after]).toEqual(['A', 'B', 'C', '', 'D']);
  }
  expect(await linesOf(bytes, { encoding, start: 1, end: 3 })).toEqual(['B']);
});

test('tell and seek stand after an NL', async () => {
  const reader = await openText(bytes, { encoding });
  const offsets = [];
  while ((await reader.readLine()) !== null) offsets.push(reader.tell());
  expect(offsets).toEqual([2, 4, 7, 8, 9]);
  await reader.seek(4);
  expect([await reader.readLine(), await reader.readLine()]).toEqual(['C', '']);
});
