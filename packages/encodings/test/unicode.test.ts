import { getCodec, listEncodings, traitsOf } from '@x/encodings';
import { getUnicodeCodec } from '@x/encodings/unicode';
import { describe, expect, test } from 'vitest';
import { testForm } from '../../testkit/suites/form.ts';

describe.each([
  ['utf-8', ['61 F0 9F 8C', 'a', 'ERR_TRUNCATED', 1, 'F0 9F 8C', 'a\uFFFD']],
  ['utf-16le', ['00 D8 41 00', '', 'ERR_MALFORMED', 0, '00 D8', '\uFFFDA']],
  ['utf-16be', ['00 41 D8 3C DF', 'A', 'ERR_TRUNCATED', 2, 'D8 3C DF', 'A\uFFFD']],
  ['utf-32le', ['00 00 00 80', '', 'ERR_MALFORMED', 0, '00 00 00 80', '\uFFFD']],
  ['utf-32be', ['00 11 00 00', '', 'ERR_MALFORMED', 0, '00 11 00 00', '\uFFFD']],
])('the small %s', (name, damaged) => {
  testForm(getUnicodeCodec(name, ''), [damaged]);
});

test('it knows the labels of the Unicode forms, and sends the others to the full entry', () => {
  for (const { name, labels } of listEncodings()) {
    for (const label of labels) {
      const encode = () => getUnicodeCodec(label.toUpperCase(), '@x/writer').encode('é🌵');
      if (traitsOf(name).form) expect(encode()).toEqual(getCodec(name).encode('é🌵'));
      else expect(encode).toThrow('import @x/writer,');
    }
  }
});
