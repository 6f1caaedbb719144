import {
  createLineEndRewriter,
  onPath,
  singleByteScheme,
  tallyRun,
  utf8Scheme,
  utf16Scheme,
  utf32Scheme,
} from '@x/kernels';
import { seeded } from '@x/testkit';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';

const paths = ['kernel', 'plain', 'fastest'];

// U+0A0D, U+0D0A, U+010A and U+0D00 hold the bytes of CR and LF, in and out of step.
const tricky = [
  ...'\r\n\r\na\0\u0a0d\u0d0a\u010a\u0d00\u0a00я🌵\uFFFD\uFEC0\uFF0C',
  'x'.repeat(45),
];
const textOf = (...more) =>
  fc.string({ unit: fc.constantFrom(...tricky, ...more), size: 'medium' });

function rewrite(pieces, encoding, newline) {
  const [cr, lf] = ['\r', '\n'].map((end) => iconv.encode(end, encoding));
  const output = [];
  const write = createLineEndRewriter({ cr, lf }, newline, (bytes) => output.push(bytes.slice()));
  for (const piece of pieces) write(iconv.encode(piece, encoding));
  return Buffer.concat(output);
}

function checkRewrite(pieces, encoding, newline) {
  const text = pieces.join('').replace(/\r\n?|\n/g, newline === 'lf' ? '\n' : '\r\n');
  for (const path of paths) {
    const output = onPath(path, () => rewrite(pieces, encoding, newline));
    expect(output.toString('hex'), path).toBe(iconv.encode(text, encoding).toString('hex'));
  }
}

test.each(['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be'])(
  'line ends in %s are rewritten as a regular expression does it',
  (encoding) => {
    const check = (pieces, newline) => checkRewrite(pieces, encoding, newline);
    const pieces = fc.array(textOf(), { maxLength: 4 });
    fc.assert(fc.property(pieces, fc.constantFrom('lf', 'crlf'), check), seeded);
    check(['\n'.repeat(40_000)], 'crlf');
    check([`a${'\r\n'.repeat(20_000)}`, '\r', '', '\n'], 'lf');
  },
);

test('half a code unit is refused', () => {
  const ends = { cr: Uint8Array.of(13, 0), lf: Uint8Array.of(10, 0) };
  expect(() => createLineEndRewriter(ends, 'lf', () => {})(Uint8Array.of(13))).toThrow(RangeError);
});

function checkTally(scheme, text, trailer = []) {
  const good = iconv.encode(text, scheme.name);
  const bytes = Buffer.concat([Buffer.from('\r'), good, Buffer.from(trailer)]);
  const count = (pattern) => text.match(pattern)?.length ?? 0;
  for (const path of paths) {
    onPath(path, () => {
      const run = () => tallyRun(scheme, bytes, 1, bytes.length);
      expect(run().stop).toBe(1 + good.length);
      expect(run().text()).toBe(text);
      expect(String.fromCharCode(...run().units())).toBe(text);
      expect(run().tally).toEqual({
        lf: count(/(?<!\r)\n/g),
        crlf: count(/\r\n/g),
        cr: count(/\r(?!\n)/g),
        tail: [...text.split(/[\r\n]/).at(-1)].length,
        hasBom: text.includes('\uFEFF'),
        startsWithLf: text.startsWith('\n'),
        endsWithCr: text.endsWith('\r'),
      });
    });
  }
}

test.each([
  [utf8Scheme(), [[], [0xff, 0x0a], [0xe2, 0x82]]],
  [utf16Scheme(false), [[], [0xdc, 0x00, 0x00, 0x0a], [0x00]]],
  [utf32Scheme(true), [[], [0x0a]]],
])('a run of $0.name is tallied as regular expressions count it', (scheme, trailers) => {
  const texts = fc.oneof(textOf(), textOf('\uFEFF'), textOf('\uFFFE'));
  const check = (text, trailer) => checkTally(scheme, text, trailer);
  fc.assert(fc.property(texts, fc.constantFrom(...trailers), check), seeded);
});

test('no count overflows in a whole block', () => {
  const page = singleByteScheme('latin1', () => String.fromCharCode(...Array(256).keys()));
  for (const scheme of [utf8Scheme(), page]) {
    for (const unit of ['\n\n', '\r\r', '\r\n', 'ab']) checkTally(scheme, unit.repeat(16384));
  }
});
