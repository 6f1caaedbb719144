import { cesu8, utf7, utf7Imap } from '@x/codepages';
import { expectDecoding, expectEncoding, runDecoder, seeded } from '@x/testkit';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';

const replace = { errors: 'replace' } as const;
const bytesOf = (latin1: string) => new Uint8Array(Buffer.from(latin1, 'latin1'));

test.each([
  ['Ungültig', utf7, 'Ung+APw-ltig'],
  ['日本語', utf7, '+ZeVnLIqe-'],
  ['1 + 1', utf7, '1 +- 1'],
  ['Entwürfe', utf7Imap, 'Entw&APw-rfe'],
  ['~peter/mail/台北/日本語', utf7Imap, '~peter/mail/&U,BTFw-/&ZeVnLIqe-'],
  ['ok 😣', cesu8, 'ok \xED\xA0\xBD\xED\xB8\xA3'],
])('%s both ways: %#', (text, codec, bytes) => {
  expectDecoding(() => codec.createDecoder(), bytesOf(bytes), { text });
  expectEncoding(() => codec.createEncoder(), text, { bytes: bytesOf(bytes) });
});

// The first three are from RFC 2152.
test.each([
  ['A+ImIDkQ.', utf7, 'A≢Α.'],
  ['Hi Mom -+Jjo--!', utf7, 'Hi Mom -☺-!'],
  ['Item 3 is +AKM-1.', utf7, 'Item 3 is £1.'],
  ['+APw\n+APw', utf7, 'ü\nü'],
  ['a\xC0\x80', cesu8, 'a\0'],
])('%j is read, though never written so', (bytes, codec, text) => {
  expectDecoding(() => codec.createDecoder(), bytesOf(bytes), { text });
});

test.each([
  ['a byte beyond ASCII', utf7, 'a\xE9b', 'ERR_MALFORMED', 1, 'a\uFFFDb'],
  ['a plus sign that starts nothing', utf7, '1 + 1', 'ERR_MALFORMED', 2, '1 \uFFFD 1'],
  ['a plus sign at the end', utf7, 'a+', 'ERR_TRUNCATED', 1, 'a\uFFFD'],
  ['part of a unit', utf7, '+AP-b', 'ERR_MALFORMED', 1, '\uFFFDb'],
  ['part of a unit at the end', utf7, '+AP', 'ERR_TRUNCATED', 1, '\uFFFD'],
  ['spare bits that are not zero', utf7, '+AOl-b', 'ERR_MALFORMED', 3, 'é\uFFFDb'],
  ['the same at the end', utf7, '+AOl', 'ERR_TRUNCATED', 3, 'é\uFFFD'],
  ['a spare digit', utf7, '+AOkA-', 'ERR_MALFORMED', 4, 'é\uFFFD'],
  ['a lone leading surrogate', utf7, '+2D0A6Q-', 'ERR_MALFORMED', 1, '\uFFFDé'],
  ['a lone trailing surrogate', utf7, '+3gA-b', 'ERR_MALFORMED', 1, '\uFFFDb'],
  ['a bare ampersand', utf7Imap, 'AT&T x', 'ERR_MALFORMED', 3, 'AT\uFFFD x'],
  ['half a pair', cesu8, 'a\xED\xA0\xBDb', 'ERR_MALFORMED', 1, 'a\uFFFDb'],
  ['a cut pair', cesu8, 'a\xED\xA0\xBD\xED\xB8', 'ERR_TRUNCATED', 1, 'a\uFFFD'],
  ['a cut character', cesu8, 'a\xE2\x82', 'ERR_TRUNCATED', 1, 'a\uFFFD'],
  ['the four bytes of UTF-8', cesu8, '\xF0\x9F\x98\xA3', 'ERR_MALFORMED', 0, '\uFFFD'.repeat(4)],
])('%s is damage', (_, codec, bytes, code, offset, replaced) => {
  const text = replaced.split('\uFFFD')[0];
  expectDecoding(() => codec.createDecoder(), bytesOf(bytes), { text, error: { code, offset } });
  expectDecoding(() => codec.createDecoder(replace), bytesOf(bytes), { text: replaced });
});

describe.each([utf7, utf7Imap, cesu8])('$name', (codec) => {
  const anyText = fc.string({
    unit: fc.constantFrom(...'aZ9 +-&/,.!~\\\n\0üя森\uD7FF\uFFFF🌵\u{10FFFF}'),
  });

  test('writes as iconv-lite does, and reads that back, in any chunks', () => {
    const property = fc.property(anyText, (text) => {
      const bytes = iconv.encode(text, codec.name);
      expectEncoding(() => codec.createEncoder(), text, { bytes });
      expectDecoding(() => codec.createDecoder(), bytes, { text });
    });
    fc.assert(property, seeded);
  });

  test('does so across runs', () => {
    for (const text of ['森🌵'.repeat(40_000), 'ü+&a🌵\n'.repeat(20_000)]) {
      const bytes = iconv.encode(text, codec.name);
      expect(bytes.equals(codec.encode(text))).toBe(true);
      expect(codec.decode(bytes) === text).toBe(true);
      expect(runDecoder(codec.createDecoder(), [bytes]).text === text).toBe(true);
    }
  });

  test('finds the same damage in any chunks', () => {
    const pieces = ['+', '&', '-', 'A', '2D', '3g', '0', 'e', ' ', '\xED\xA0\xBD', '\xED\xB8\xA3'];
    const unit = fc.constantFrom(...pieces, ...'\xC0\x80\xED\xF0\xE2');
    const property = fc.property(fc.string({ unit, maxLength: 24, size: 'max' }), (latin1) => {
      const bytes = bytesOf(latin1);
      const text = codec.decode(bytes, replace);
      expectDecoding(() => codec.createDecoder(replace), bytes, { text });
    });
    fc.assert(property, seeded);
  });

  test('writes no lone surrogate', () => {
    const error = { code: 'ERR_UNENCODABLE', index: 1, codePoint: 0xd83c };
    expectEncoding(() => codec.createEncoder(), 'ü\uD83Cb', { error });
    const bytes = iconv.encode('ü\uFFFDb', codec.name);
    expectEncoding(() => codec.createEncoder(replace), 'ü\uD83Cb', { bytes, replaced: 1 });
  });
});
