import { createMultibyteDecoder, createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import { concatBytes } from '@x/codec';
import { big5, eucJp, eucKr, gb18030, gbk, iso2022Jp, shiftJis } from '@x/codepages';
import { isKernelScheme, onPath, transcodeRun, utf8Scheme } from '@x/kernels';
import { hex, onBothPaths, seeded } from '@x/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

describe.each([big5, eucJp, eucKr, gb18030, gbk, shiftJis])('$name', (codec) => {
  const { form } = codec.scheme;
  const read = createMultibyteDecoder(codec.name, true);
  const isOneUnit = (bytes) => /^[^\uFFFD]$/.test(read(bytes));
  const singles = Array.from({ length: 0x100 }, (_, byte) => Uint8Array.of(byte)).filter(isOneUnit);
  const pairs = Array.from({ length: 0x8000 }, (_, code) =>
    Uint8Array.of(0x80 | (code >> 8), code),
  ).filter(isOneUnit);
  const characters = fc.oneof(
    ...[singles, pairs, pairs].map((codes) => fc.nat(codes.length - 1).map((at) => codes[at])),
  );
  const good = fc.array(characters, { size: 'medium' }).map(concatBytes);

  test('reads every code, and writes its character, on each path', () => {
    const bytes = concatBytes([...singles, ...pairs]);
    const text = read(bytes);
    const written = codec.decode(codec.encode(text, { errors: 'replace' }));
    const expected = createMultibyteEncoder(codec.name)(written);
    onBothPaths(() => {
      expect(codec.decode(bytes) === text).toBe(true);
      expect(Buffer.compare(codec.encode(written), expected)).toBe(0);
    });
  });

  // A kernel that declined good input would go unnoticed elsewhere: the plain loop would step in.
  test('the kernels take good input themselves, wherever a block ends', () => {
    const property = fc.property(good, fc.nat(), (bytes, cut) => {
      const end = cut % (bytes.length + 1);
      const whole = read(bytes.subarray(0, end)).endsWith('\uFFFD') ? end - 1 : end;
      const text = read(bytes.subarray(0, whole));
      expect(form.lastBoundary(bytes, 0, end)).toBe(whole);
      onPath('kernel', () => {
        expect(form.kernelDecode(bytes.subarray(0, whole))).toBe(text.length);
        const written = codec.decode(codec.encode(text, { errors: 'replace' }));
        const { length } = codec.encode(written);
        expect(form.kernelEncode(written.length)).toBe(length);
      });
    });
    fc.assert(property, seeded);
  });

  test('one wrong byte in a long text is found on each path', () => {
    const property = fc.property(good, fc.nat(), fc.nat(255), (bytes, at, byte) => {
      bytes[at % bytes.length] = byte;
      onBothPaths(() => expect(codec.decode(bytes, { errors: 'replace' })).toBe(read(bytes)));
    });
    fc.assert(property, { ...seeded, numRuns: 300 });
  });
});

test('encodings that take turns do not read by the table of another', () => {
  const bytes = hex('B0 A1 '.repeat(3000).trim());
  for (const codec of [gbk, eucKr, gbk, eucJp, big5, eucKr]) {
    for (const part of [bytes.subarray(0, 40), bytes]) {
      const text = createMultibyteDecoder(codec.name)(part);
      expect(codec.decode(part)).toBe(text);
      expect(codec.encode(text)).toEqual(part);
    }
  }
});

describe('iso-2022-jp', () => {
  const read = createMultibyteDecoder('iso-2022-jp', true);
  const write = createMultibyteEncoder('iso-2022-jp');
  const unit = fc.constantFrom(...'a\\~\0\n森かｶ', 'x'.repeat(15), '日本語のテキスト');
  const anyText = fc.string({ unit, size: 'medium' });

  test('the kernels take ASCII and kanji themselves, wherever a block ends', () => {
    const property = fc.property(anyText, fc.nat(), (text, cut) => {
      const bytes = write(text);
      const [{ form }, encoder] = [iso2022Jp.scheme.fork(), iso2022Jp.scheme.fork()];
      const stop = form.lastBoundary(bytes, 0, cut % (bytes.length + 1));
      const { length } = read(bytes.subarray(0, stop));
      onPath('kernel', () => {
        expect(form.kernelDecode(bytes.subarray(0, stop))).toBe(length);
        expect(form.kernelDecode(bytes.subarray(stop))).toBe(text.length - length);
        expect(iso2022Jp.encode(text)).toEqual(new Uint8Array(bytes));
        expect(encoder.form.kernelEncode(text.length) + encoder.finish().length).toBe(bytes.length);
      });
    });
    fc.assert(property, seeded);
  });

  test('a wrong or missing byte in a long text is found on each path', () => {
    const wrong = fc.constantFrom('', '0A', '0E', '1B', '20', '4A', '7F', 'A4', '1B 24 42');
    const property = fc.property(anyText, fc.nat(), wrong, (text, at, instead) => {
      const good = write(text);
      const cut = at % (good.length + 1);
      const bytes = concatBytes([good.subarray(0, cut), hex(instead), good.subarray(cut + 1)]);
      onBothPaths(() => expect(iso2022Jp.decode(bytes, { errors: 'replace' })).toBe(read(bytes)));
    });
    fc.assert(property, { ...seeded, numRuns: 500 });
  });

  test('there is room for a switch at every unit', () => {
    const text = '森a'.repeat(40_000);
    onBothPaths(() => expect(Buffer.compare(iso2022Jp.encode(text), write(text))).toBe(0));
  });
});

test('only a fork of iso-2022-jp transcodes, and a declined run leaves its mode alone', () => {
  expect(isKernelScheme(iso2022Jp.scheme)).toBe(false);
  const from = iso2022Jp.scheme.fork();
  const bytes = hex('61 1B 24 42 3F 39 46 2F');
  expect(transcodeRun(from, eucKr.scheme, bytes, 0, 8)).toBeUndefined();
  expect(transcodeRun(from, utf8Scheme(), bytes, 0, 6).output).toEqual(hex('61 E6 A3 AE'));
  expect(from.decodeRun(bytes, 6, 8)).toEqual({ output: '働', stop: 8 });
});
