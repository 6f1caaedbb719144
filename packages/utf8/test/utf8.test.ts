import { DecodeError } from '@x/codec';
import { expectDecoding, expectEncoding, hex, onBothPaths, seeded } from '@x/testkit';
import { isUtf8, Utf8Text, utf8, utf8Length, utf8Sig } from '@x/utf8';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyText, illFormedText, testBomPolicies, testForm } from '../../testkit/suites/form.ts';
import { sample, testGrowableText } from '../../testkit/suites/growable-text.ts';

describe('utf-8', () => {
  testForm(utf8, [
    ['EF BF BD 41 E2 82 42', '\uFFFDA', 'ERR_MALFORMED', 4, 'E2 82', '\uFFFDA\uFFFDB'],
    ['61 F0 9F 8C', 'a', 'ERR_TRUNCATED', 1, 'F0 9F 8C', 'a\uFFFD'],
  ]);
});

test('a decoder returns the good text first, and then keeps throwing', () => {
  const decoder = utf8.createDecoder();
  expect(decoder.write(hex('61 FF 62'))).toBe('a');
  expect(() => decoder.write(hex('63'))).toThrow(
    /utf-8 at byte offset 1 \(FF\).*errors: 'replace'/,
  );
  expect(() => decoder.end()).toThrow(DecodeError);
});

test('a character may be cut across chunks', () => {
  expectDecoding(() => utf8.createDecoder(), hex('61 F0 9F 8C B5 62'), { text: 'a🌵b' });
  expectEncoding(() => utf8.createEncoder(), 'x🌵', { bytes: hex('78 F0 9F 8C B5') });
});

describe('utf8Sig', () => {
  testBomPolicies({
    reads: [
      [utf8Sig, 'EF BB BF EF BB BF 61', { text: '\uFEFFa' }],
      [utf8Sig, 'FF FE', { text: '', error: { code: 'ERR_MALFORMED', offset: 0 } }],
    ],
    writes: [[utf8Sig, 'a', 'EF BB BF 61']],
  });
});

test('isUtf8 and utf8Length agree with the runtime', () => {
  const long = fc.tuple(fc.oneof(anyText, illFormedText), fc.constantFrom(1, 1, 3000));
  fc.assert(
    fc.property(long, fc.nat(3), ([piece, times], cut) => {
      const text = piece.repeat(times);
      const bytes = Buffer.from(text).subarray(0, -cut || undefined);
      onBothPaths(() => {
        expect(utf8Length(text)).toBe(Buffer.byteLength(text));
        expect(isUtf8(bytes)).toBe(Buffer.from(bytes.toString()).equals(bytes));
      });
    }),
    seeded,
  );
});

describe('Utf8Text', () => {
  testGrowableText(Utf8Text, 16, new TextEncoder().encode(sample));
});
