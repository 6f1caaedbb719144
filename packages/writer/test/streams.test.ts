import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { hex } from '@x/testkit';
import { createEncoderStream } from '@x/writer';
import { createEncoderTransform } from '@x/writer/node';
import { describe, expect, test } from 'vitest';

describe.each([
  [
    'Web',
    (chunks, options) => ReadableStream.from(chunks).pipeThrough(createEncoderStream(options)),
  ],
  ['Node', (chunks, options) => Readable.from(chunks).pipe(createEncoderTransform(options))],
])('a %s stream', (_, through) => {
  test('joins pairs and CRLFs across chunks, after one BOM', async () => {
    const output = through(['\uD83C', '\uDF35\r', '', '\n'], {
      encoding: 'utf-16be',
      newline: 'lf',
    });
    expect(new Uint8Array(await buffer(output))).toEqual(hex('FE FF D8 3C DF 35 00 0A'));
  });

  test('writes the BOM of an empty text', async () => {
    expect(new Uint8Array(await buffer(through([], { bom: true })))).toEqual(hex('EF BB BF'));
  });

  test.each([
    [['a', 'b€'], { code: 'ERR_UNENCODABLE', index: 2 }],
    [['a', '\uD83C'], { code: 'ERR_UNENCODABLE', index: 1 }],
    [[hex('61')], { name: 'TypeError' }],
  ])('fails on %j', async (chunks, error) => {
    await expect(buffer(through(chunks, { encoding: 'latin1' }))).rejects.toMatchObject(error);
  });

  test('gives the bytes before an error, also those of the failing chunk', async () => {
    const bytes = [];
    async function read() {
      for await (const chunk of through(['a', 'b€c'], { encoding: 'latin1' })) bytes.push(...chunk);
    }
    await expect(read()).rejects.toMatchObject({ code: 'ERR_UNENCODABLE' });
    expect(bytes).toEqual([0x61, 0x62]);
  });

  test('is aborted while its source is stalled', async () => {
    const stalled = { [Symbol.asyncIterator]: () => ({ next: () => new Promise(() => {}) }) };
    const controller = new AbortController();
    const reading = buffer(through(stalled, { signal: controller.signal }));
    controller.abort();
    await expect(reading).rejects.toMatchObject({ name: 'AbortError' });
  });
});
