import { expect, test } from 'vitest';
import { diagnose } from '../src/index.ts';

const places = ({ findings }) => findings.map(({ kind, line, column }) => [kind, line, column]);

test('mojibake is a finding only when asked for', async () => {
  const bytes = Buffer.from('ok\n👍 cafÃ© crÃ¨me\nnaïve\n');
  expect((await diagnose(bytes)).findings).toEqual([]);
  expect((await diagnose(bytes, { mojibake: true })).findings).toEqual([
    {
      kind: 'mojibake',
      line: 2,
      column: 6,
      message:
        'Mojibake, from utf-8 read as windows-1252: "👍 cafÃ© crÃ¨me" should be "👍 café crème"',
    },
  ]);
});

test('its places hold in any chunks, past damage, and on a last line with no end', async () => {
  const bytes = Buffer.concat([
    Buffer.from('\uFEFFa\r\nb'),
    Buffer.of(0xff),
    Buffer.from(' itâ€™s\r\ncafÃ©'),
  ]);
  for (const size of [1, 2, 7, 100]) {
    async function* chunks() {
      for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
    }
    expect(places(await diagnose(chunks(), { mojibake: true }))).toEqual([
      ['damage', 2, 2],
      ['mojibake', 2, 6],
      ['mojibake', 3, 4],
    ]);
  }
});

test('lines past the first 20 are counted', async () => {
  const report = await diagnose(Buffer.from('cafÃ© cafÃ©\n'.repeat(25)), { mojibake: true });
  expect([report.findings.length, report.omitted]).toEqual([20, 5]);
});
