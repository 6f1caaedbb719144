import { windows1252 } from '@x/codepages';
import { expectEncoding, hex } from '@x/testkit';
import { createEncoder, createEncoderStream, createEncodeSink, encode } from '@x/writer/unicode';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';

const text = 'é森🌵\n';

test.each([
  [undefined, 'utf-8', false],
  ['utf-8-sig', 'utf-8', true],
  ['UTF16', 'utf-16le', true],
  ['utf-16be', 'utf-16be', true],
  ['ucs-4', 'utf-32le', true],
  ['cp12001', 'utf-32be', true],
])('%s is written as %s', (encoding, name, addBOM) => {
  expect(encode(text, { encoding })).toEqual(new Uint8Array(iconv.encode(text, name, { addBOM })));
  expectEncoding(() => createEncoder({ encoding, newline: 'crlf' }), text, {
    bytes: iconv.encode('é森🌵\r\n', name, { addBOM }),
  });
});

test('the stream and the sink write alike', async () => {
  const stream = ReadableStream.from([text]).pipeThrough(createEncoderStream());
  expect(await new Response(stream).text()).toBe(text);
  const bytes = [];
  createEncodeSink({}, (view) => bytes.push(...view)).write(text);
  expect(Buffer.from(bytes).toString()).toBe(text);
});

test('a code page is taken as a Codec, and its label names the main entry', () => {
  expect(encode('€Ł', { encoding: windows1252, transliterate: true })).toEqual(hex('80 4C'));
  expect(() => encode('€', { encoding: 'windows-1252' })).toThrow('import @x/writer,');
});
