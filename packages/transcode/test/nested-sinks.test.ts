import { createDecoder } from '@x/reader';
import { createTranscodeSink, transcode } from '@x/transcode';
import { createEncodeSink, encode } from '@x/writer';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';

const text = `${'plain words\n'.repeat(7000)}${'Привет, мир\n'.repeat(7000)}`;
const crlf = text.replaceAll('\n', '\r\n');

/** Takes bytes as a sink's `emit`, and uses the codecs before and while it reads them. */
function busyReceiver(encoding) {
  const decoder = createDecoder({ encoding });
  const receiver = {
    text: '',
    emit(view) {
      transcode(encode('森\n'.repeat(20_000)), { to: 'utf-32', newline: 'crlf' });
      receiver.text += decoder.write(view);
    },
  };
  return receiver;
}

describe.each(['utf-8', 'utf-16le', 'utf-32be', 'windows-1251', 'gbk'])('in %s', (encoding) => {
  test("an encode sink's views outlast other codecs", () => {
    const receiver = busyReceiver(encoding);
    const sink = createEncodeSink({ encoding }, receiver.emit);
    sink.write(text);
    sink.end();
    expect(receiver.text === text).toBe(true);
  });

  test.each([
    ['utf-16be', encoding, 'keep'],
    ['utf-8', encoding, 'crlf'],
    [encoding, 'keep', 'crlf'],
  ])("a transcode sink's do, from %s to %s with %s", (from, to, newline) => {
    const receiver = busyReceiver(encoding);
    const sink = createTranscodeSink({ from, to, newline }, receiver.emit);
    sink.write(iconv.encode(text, from));
    sink.end();
    expect(receiver.text === (newline === 'crlf' ? crlf : text)).toBe(true);
  });
});

test('one sink can feed another', () => {
  const parts = [];
  const inner = createTranscodeSink({ to: 'koi8-r' }, (view) => parts.push(Buffer.from(view)));
  const outer = createTranscodeSink({ from: 'utf-8', to: 'utf-16be' }, inner.write);
  outer.write(Buffer.from(text));
  outer.end();
  inner.end();
  expect(Buffer.concat(parts).equals(iconv.encode(text, 'koi8-r'))).toBe(true);
});
