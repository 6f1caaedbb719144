import { bomFor, createStripBomStream, skipBom, sniffBom, stripBom } from '@x/bom';
import { anyBytes, chunkings, hex } from '@x/testkit';
import { describe, expect, test } from 'vitest';

// The Unicode Standard, table 23-6.
const marks = [
  ['utf-8', 'EF BB BF'],
  ['utf-16le', 'FF FE'],
  ['utf-16be', 'FE FF'],
  ['utf-32le', 'FF FE 00 00'],
  ['utf-32be', '00 00 FE FF'],
];

async function gather(chunks) {
  const bytes = [];
  for await (const chunk of chunks) bytes.push(...chunk);
  return Uint8Array.from(bytes);
}

test.each(marks)('the mark of %s is %s', (encoding, mark) => {
  expect(bomFor(encoding)).toEqual(hex(mark));
  expect(sniffBom(hex(mark))).toEqual({ encoding, length: hex(mark).length });
  expect(stripBom(hex(`${mark} 61 ${mark}`))).toEqual(hex(`61 ${mark}`));
});

test.each(['', 'FF', 'EF BB', '00 00 FE', 'FF FF 61', '61 EF BB BF'])(
  '[%s] has no mark',
  (bytes) => {
    expect(sniffBom(hex(bytes))).toBeUndefined();
    expect(stripBom(hex(bytes))).toEqual(hex(bytes));
  },
);

test('only the first U+FEFF of a string is a mark', () => {
  expect(stripBom('\uFEFF\uFEFFa')).toBe('\uFEFFa');
  expect(stripBom('a\uFEFF')).toBe('a\uFEFF');
});

test('wrong arguments are refused', () => {
  expect(() => sniffBom('\uFEFF')).toThrow(TypeError);
  expect(() => sniffBom([0xef, 0xbb, 0xbf])).toThrow(TypeError);
  expect(() => stripBom(0xfeff)).toThrow(TypeError);
  expect(() => stripBom(undefined)).toThrow(TypeError);
  expect(() => bomFor('latin1')).toThrow(RangeError);
});

describe.each([
  ['', undefined, ''],
  ['FF FF 61', undefined, 'FF FF 61'],
  ['00 00 FE', undefined, '00 00 FE'],
  ['FF FE', 'utf-16le', ''],
  ['FF FE 00', 'utf-16le', '00'],
  ['FF FE 00 4E', 'utf-16le', '00 4E'],
  ['FF FE 00 00 51 00 00 00', 'utf-32le', '51 00 00 00'],
  ['EF BB BF EF BB BF', 'utf-8', 'EF BB BF'],
])('[%s] in any chunks', (input, encoding, rest) => {
  test('skipBom', async () => {
    for (const chunks of chunkings(hex(input))) {
      const skipped = await skipBom(chunks);
      expect(skipped.bom?.encoding).toBe(encoding);
      expect(await gather(skipped.rest)).toEqual(hex(rest));
    }
  });

  test('createStripBomStream', async () => {
    for (const chunks of chunkings(hex(input))) {
      const source = ReadableStream.from(Array.from(chunks, (chunk) => new Uint8Array(chunk)));
      expect(await gather(source.pipeThrough(createStripBomStream()))).toEqual(hex(rest));
    }
  });
});

test('leaving the rest early closes the source', async () => {
  let closed = false;
  function* source() {
    try {
      yield* [hex('61'), hex('62')];
    } finally {
      closed = true;
    }
  }
  for await (const _ of (await skipBom(source())).rest) break;
  expect(closed).toBe(true);
});

test('a chunk that is not bytes closes the source', async () => {
  const chunks = (function* () {
    yield* ['a', 'b'];
  })();
  await expect(skipBom(chunks)).rejects.toThrow(TypeError);
  expect(chunks.next().done).toBe(true);
});

test.each([
  ['UTF-8', 'EF BB BF'],
  ['utf8', 'EF BB BF'],
  ['utf_8_sig', 'EF BB BF'],
  ['UTF-16BE', 'FE FF'],
  ['utf16le', 'FF FE'],
  ['UTF-16', 'FF FE'],
  ['utf-32', 'FF FE 00 00'],
])('bomFor takes the label %s', (label, mark) => {
  expect(bomFor(label)).toEqual(hex(mark));
});

test.each(anyBytes(hex('EF BB BF 61')))('%s is taken for its bytes', async (_kind, bytes) => {
  expect(sniffBom(bytes)).toEqual({ encoding: 'utf-8', length: 3 });
  expect([...stripBom(bytes)]).toEqual([0x61]);
  const streamed = ReadableStream.from([bytes, bytes]).pipeThrough(createStripBomStream());
  for (const chunks of [(await skipBom([bytes, bytes])).rest, streamed]) {
    const rest = [];
    for await (const chunk of chunks) rest.push(...chunk);
    expect(rest).toEqual([...hex('61 EF BB BF 61')]);
  }
});
