import { getCodec, listEncodings } from '@x/encodings';
import { seeded } from '@x/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { excerpt, findDamage } from '../src/worker/spans.ts';

const codecs = listEncodings()
  .map(({ name }) => getCodec(name))
  .filter((codec) => !('base' in codec));
const quiet = () => {};

test('in every encoding, two pages hold each byte once and read as the decoder does', async () => {
  const samples = fc.sample(fc.tuple(fc.uint8Array({ maxLength: 24, size: 'max' }), fc.nat(24)), {
    ...seeded,
    numRuns: 12,
  });
  for (const codec of codecs) {
    const encoding = codec.name;
    for (const [noise, cut] of samples) {
      const bytes = Buffer.concat([codec.encode('aé森🌵', { errors: 'replace' }), noise]);
      const file = new Blob([bytes]);
      const start = Math.min(cut, bytes.length);
      const spans = [
        ...(await excerpt({ file, encoding, start: 0, end: start }, quiet)),
        ...(await excerpt({ file, encoding, start, end: bytes.length }, quiet)),
      ];
      expect(
        spans.flatMap((span) => span.bytes),
        encoding,
      ).toEqual([...bytes]);
      expect(spans.map((span) => span.text).join(''), encoding).toBe(
        codec.decode(bytes, { errors: 'replace' }),
      );
      const { offsets } = await findDamage({ file, encoding }, quiet);
      expect(offsets, encoding).toEqual(
        spans.filter((span) => span.kind === 'damage').map((span) => span.offset),
      );
    }
  }
});
