import { chunkings, hex } from '@x/testkit';
import { createTranscodeSink, transcode } from '@x/transcode';
import { expect, test } from 'vitest';

test.each([
  ['keep', 'A\x85B\r\x85C\n'],
  ['lf', 'A\nB\nC\n'],
  ['crlf', 'A\r\nB\r\nC\r\n'],
])("newline %s takes EBCDIC's NL for a line end, in any chunks", (newline, expected) => {
  for (const chunks of chunkings(hex('C1 15 C2 0D 15 C3 25'))) {
    let text = '';
    const sink = createTranscodeSink({ from: 'ibm037', newline }, (bytes) => {
      text += Buffer.from(bytes);
    });
    for (const chunk of chunks) sink.write(chunk);
    sink.end();
    expect(text).toBe(expected);
  }
});

test('U+0085 from other input is left alone', () => {
  const options = { from: 'latin1', to: 'ibm037', newline: 'crlf' };
  expect(transcode(hex('41 85 0A'), options).bytes).toEqual(hex('C1 15 0D 25'));
});
