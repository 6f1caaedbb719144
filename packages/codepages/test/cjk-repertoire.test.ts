import { percentEncodeAfterEncoding } from '@exodus/bytes/whatwg.js';
import '@exodus/bytes/encoding.js';
import { createMultibyteDecoder, createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import { big5, eucJp, eucKr, gb18030, gbk, iso2022Jp, shiftJis } from '@x/codepages';
import { expect, test } from 'vitest';

function range(first: number, last: number): string {
  let text = '';
  for (let point = first; point <= last; point++) text += String.fromCodePoint(point);
  return text;
}

const basicPlane = range(0, 0xd7ff) + range(0xe000, 0xffff);

// The URL encoder is the one of @exodus/bytes that goes on past a character that it lacks.
test.each([big5, eucJp, eucKr, gb18030, gbk, iso2022Jp, shiftJis])(
  '$name writes every character that the standard writes, and no other',
  (codec) => {
    const text = basicPlane + range(0x20000, codec === big5 ? 0x2ffff : 0x200ff);
    const expected = percentEncodeAfterEncoding(codec.name, text, '%')
      .replace(/%26%23\d+%3B/g, '?')
      .replace(/%(..)/g, (_, digits) => String.fromCharCode(Number.parseInt(digits, 16)));
    const bytes = codec.encode(text, { errors: 'replace' });
    expect(Buffer.from(expected, 'latin1').equals(bytes)).toBe(true);
  },
);

test('gb18030 reads the whole basic plane, and the planes above it', () => {
  const astral = [...Array(2049).keys()].map((step) => 0x10ffff - step * 511);
  const text = basicPlane.replace('\uE5E5', '') + String.fromCodePoint(0x10000, ...astral);
  const bytes = createMultibyteEncoder('gb18030')(text);
  expect(gb18030.decode(bytes) === createMultibyteDecoder('gb18030')(bytes)).toBe(true);
  expect(Buffer.from(gb18030.encode(text)).equals(bytes)).toBe(true);
});
