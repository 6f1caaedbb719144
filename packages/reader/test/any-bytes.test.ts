import { runInNewContext } from 'node:vm';
import { createDecoder, createDecoderStream, decode, readLines, readText } from '@x/reader';
import { createDecoderTransform } from '@x/reader/node';
import { anyBytes, hex } from '@x/testkit';
import { describe, expect, test } from 'vitest';

const bytes = hex('FF FE 2D 4E 87 65 0A 00');
const chunksOf = async (stream) => {
  const chunks = [];
  for await (const chunk of stream) chunks.push(chunk);
  return chunks;
};

describe.each(anyBytes(bytes))('%s', (_kind, input) => {
  test('is taken whole and as a chunk', async () => {
    expect(decode(input).text).toBe('中文\n');
    expect(createDecoder().write(input)).toBe('中文\n');
    for (const source of [input, [input], ReadableStream.from([input])]) {
      expect((await readText(source)).text).toBe('中文\n');
    }
    expect(await chunksOf(readLines(input))).toEqual(['中文']);
  });

  test('is taken by the streams', async () => {
    const web = ReadableStream.from([input]).pipeThrough(createDecoderStream());
    expect(await chunksOf(web)).toEqual(['中文\n']);
    expect(await chunksOf(createDecoderTransform().end(input))).toEqual(['中文\n']);
    const written = createDecoderTransform();
    written.write(input);
    expect(await chunksOf(written.end())).toEqual(['中文\n']);
  });
});

test('an array of numbers from another realm is still no bytes', () => {
  expect(() => decode(runInNewContext('[97]'))).toThrow(TypeError);
});

describe('a decoder stream that has been transferred', () => {
  function transferred(options) {
    const stream = createDecoderStream(options);
    return structuredClone(stream, { transfer: [stream] });
  }

  test('gives text', async () => {
    const chunks = ReadableStream.from([bytes.slice(0, 3), bytes.slice(3)]);
    expect((await chunksOf(chunks.pipeThrough(transferred()))).join('')).toBe('中文\n');
  });

  test('gives what it held at the end', async () => {
    const chunks = ReadableStream.from([hex('C3 A9')]);
    expect(await chunksOf(chunks.pipeThrough(transferred()))).toEqual(['é']);
  });

  test('fails on damage', async () => {
    const chunks = ReadableStream.from([hex('61 FF')]);
    const text = chunksOf(chunks.pipeThrough(transferred({ encoding: 'utf-8' })));
    await expect(text).rejects.toThrow('byte offset 1');
  });
});
