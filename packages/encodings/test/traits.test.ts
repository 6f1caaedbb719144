import { bomFor } from '@x/bom';
import { defineCodec, isBomCodec } from '@x/codec';
import { expect, test } from 'vitest';
import { getCodec, listEncodings, traitsOf } from '../src/index.ts';

const ascii = 'Plain text: 100% [a-z], 0 to 9 + $1 & ~2.\r\n';

test.each(listEncodings().map(({ name }) => name))('%s is as its traits say', (name) => {
  const traits = traitsOf(name);
  const named = getCodec(name);
  const codec = isBomCodec(named) ? named.base : named;
  const lengthOf = (text) => codec.encode(text, { errors: 'replace' }).length;

  expect(traitsOf(named)).toBe(traits);
  expect(traits.plain?.[0]).toBe(codec === named ? undefined : codec.name);
  expect(traits.unitWidth).toBe(lengthOf('AA') - lengthOf('A'));
  expect(traits.asciiCompatible).toBe(
    codec.decode(Buffer.from(ascii), { errors: 'replace' }) === ascii,
  );
  expect(traits.multiByte).toBe(!traits.form && lengthOf('中') > 1);
  expect(traits.stateful).toBe(codec.scheme.fork !== undefined);
  expect(traits.escapes).toBe(
    Buffer.from(codec.encode('中', { errors: 'replace' })).includes('\x1b(B'),
  );
  expect(traits.ebcdic).toBe(codec.encode('A').at(-1) === 0xc1);
  if (traits.form) expect(codec.encode('\uFEFF')).toEqual(bomFor(codec.name));
  if (traits.endianness) expect(codec.encode('A')[0] > 0).toBe(traits.endianness === 'little');
});

test("a caller's own codec goes by its name, or else counts as a page", () => {
  const { scheme } = getCodec('koi8-r');
  expect(traitsOf(defineCodec({ ...scheme, name: 'utf-16le' })).unitWidth).toBe(2);
  expect(traitsOf(defineCodec({ ...scheme, name: 'utf-9' }))).toEqual(traitsOf('koi8-r'));
  expect(traitsOf(defineCodec({ ...scheme, name: 'own', fork: () => scheme })).stateful).toBe(true);
});
