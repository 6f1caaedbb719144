import { TextDecoder } from '@exodus/bytes/encoding.js';
import { createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import { concatBytes } from '@x/codec';
import { big5, eucJp, eucKr, gb18030, gbk, iso2022Jp, shiftJis } from '@x/codepages';
import { expectDecoding, expectEncoding, hex, seeded } from '@x/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const replace = { errors: 'replace' } as const;

// Bytes at the edges of the ranges that the decoders tell apart, and whole rare sequences.
const edges = [
  ...hex('00 0A 0E 1B 20 21 24 28 2F 30 39 3A 3F 40 42 49 4A 5C 5F 60 7E 7F'),
  ...hex('80 81 84 8E 8F 90 9F A0 A1 B0 DF E0 E3 F0 FC FD FE FF'),
];
const sequences = ['1B 28 42', '1B 28 4A', '1B 28 49', '1B 24 42', '1B 24 40', '1B 24', '1B 28']
  .concat(['3F 39', '8F B0 A1', '88 62', '87 45', '81 30 84 36', '94 39 FC 36', 'E3 32 9A 36'])
  .map((sequence) => hex(sequence));
const anyBytes = fc
  .array(
    fc.oneof(
      fc.constantFrom(...edges).map((byte) => Uint8Array.of(byte)),
      fc.constantFrom(...sequences),
      fc.uint8Array({ maxLength: 2 }),
    ),
    { maxLength: 12 },
  )
  .map(concatBytes);

const anyText = fc.string({
  unit: fc.constantFrom(...'a\\~\n\0\x1b\x0e\x80¥‾−€é森林かｶﾞ한ก🌵𥕛\uFFFD\uE000\uE5E5', '\uD83C'),
});

function attempt<T>(run: () => T): T | undefined {
  try {
    return run();
  } catch {
    return undefined;
  }
}

describe.each([big5, eucJp, eucKr, gb18030, gbk, iso2022Jp, shiftJis])('$name', (codec) => {
  const decode = (bytes: Uint8Array) => new TextDecoder(codec.name).decode(bytes);
  const encode = (text: string) => attempt(() => createMultibyteEncoder(codec.name)(text));

  test('replaces damage as the standard does, in any chunks', () => {
    const property = fc.property(anyBytes, (bytes) => {
      const text = decode(bytes);
      const replaced = text.split('\uFFFD').length - 1;
      expectDecoding(() => codec.createDecoder(replace), bytes, { text, replaced });
      expect(codec.decode(bytes, replace)).toBe(text);
    });
    fc.assert(property, seeded);
  });

  test('stops at the first damage, and says where it is', () => {
    const property = fc.property(anyBytes, (bytes) => {
      const [text, ...rest] = decode(bytes).split('\uFFFD');
      if (rest.length === 0) return void expect(codec.decode(bytes)).toBe(text);
      // The damage starts after the longest prefix that reads as just the good text.
      let offset = bytes.length;
      while (decode(bytes.subarray(0, offset)) !== text) offset--;
      const seen = new TextDecoder(codec.name).decode(bytes, { stream: true });
      const code = seen === text ? 'ERR_TRUNCATED' : 'ERR_MALFORMED';
      expectDecoding(() => codec.createDecoder(), bytes, { text, error: { code, offset } });
    });
    fc.assert(property, seeded);
  });

  test('reads every pair of bytes, and a long text across runs', () => {
    const prefixes = { 'iso-2022-jp': '1B 24 42', 'euc-jp': '8F' };
    for (const prefix of new Set(['0A', prefixes[codec.name] ?? '0A'])) {
      const cell = hex(`${prefix} 00 00 20`);
      const bytes = new Uint8Array(0x10000 * cell.length);
      for (let pair = 0; pair <= 0xffff; pair++) {
        cell[cell.length - 3] = pair >> 8;
        cell[cell.length - 2] = pair;
        bytes.set(cell, pair * cell.length);
      }
      expect(codec.decode(bytes, replace) === decode(bytes)).toBe(true);
    }
  });

  test('writes as the standard does, and names the first character that it lacks', () => {
    const property = fc.property(anyText, (text) => {
      const characters = [...text];
      const lacking = characters.filter((character) => !encode(character));
      const substitute = (character: string) =>
        !character.isWellFormed() && encode('\uFFFD') ? '\uFFFD' : '?';
      const mended = characters.map((one) => (lacking.includes(one) ? substitute(one) : one));
      const bytes = encode(mended.join(''));
      expectEncoding(() => codec.createEncoder(replace), text, { bytes, replaced: lacking.length });
      expect(codec.encode(text, replace)).toEqual(bytes);
      if (lacking.length === 0) return;
      const index = characters.slice(0, characters.indexOf(lacking[0])).join('').length;
      const error = { code: 'ERR_UNENCODABLE', index, codePoint: lacking[0].codePointAt(0) };
      expectEncoding(() => codec.createEncoder(), text, { error });
    });
    fc.assert(property, seeded);
  });
});
