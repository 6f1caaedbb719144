import { decodeSpans } from '@x/codec';
import { getCodec } from '@x/encodings';
import { expect, test } from 'vitest';

function spansOf(encoding, chunks, origin = 0) {
  const spans = [];
  const note = (what, bytes, offset) => spans.push([offset, [...bytes], what]);
  const sink = decodeSpans(getCodec(encoding), 'replace', origin, { text: note, damage: note });
  for (const chunk of chunks) sink.write(Uint8Array.from(chunk));
  sink.end();
  return spans;
}

test('each run and each damage comes with its bytes and its offset', () => {
  expect(spansOf('utf-8', [[0x61, 0xc3], [0xa9], [0xff, 0x62, 0x63, 0xe2], [0x82]], 3)).toEqual([
    [3, [0x61], 'a'],
    [4, [0xc3, 0xa9], 'é'],
    [6, [0xff], 'ERR_MALFORMED'],
    [7, [0x62, 0x63], 'bc'],
    [9, [0xe2, 0x82], 'ERR_TRUNCATED'],
  ]);
});

test('a shift sequence is a run without text, and its state stays with one input', () => {
  const kana = [0x24, 0x22];
  expect(spansOf('iso-2022-jp', [[0x1b, 0x24, 0x42], kana])).toEqual([
    [0, [0x1b, 0x24, 0x42], ''],
    [3, kana, 'あ'],
  ]);
  expect(spansOf('iso-2022-jp', [kana])).toEqual([[0, kana, '$"']]);
});
