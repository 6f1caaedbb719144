import iconv from 'iconv-lite';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';

const samples = [
  ['utf-8', 'a森🌵\uFFFD\uFEFF'],
  ['utf-8', '\uFEFFя'],
  ['utf-16le', '\uFEFFa森🌵'],
  ['utf-16be', '\uFEFFa森🌵\uFFFD'],
  ['windows-1252', 'plain'],
  ['windows-1252', 'café'],
  ['windows-1252', 'café €'],
  ['iso-8859-15', 'café €'],
  ['windows-1253', 'a\0λόγος'],
  ['shift_jis', 'plain'],
  ['gbk', 'café'],
  ['shift_jis', 'a森ｶ'],
];

// Long input then goes to the runtime's own routines, which differ with what the runtime has.
describe.each(['Node', 'an edge runtime'])('as %s without WebAssembly', (runtime) => {
  let getCodec: typeof import('@x/encodings').getCodec;
  let transcode: typeof import('@x/transcode').transcode;
  beforeAll(async () => {
    vi.resetModules();
    ({ getCodec } = await import('@x/encodings'));
    ({ transcode } = await import('@x/transcode'));
    vi.stubGlobal('WebAssembly', undefined);
    if (runtime !== 'Node') vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
  });
  afterAll(() => {
    vi.unstubAllGlobals();
    vi.restoreAllMocks();
  });

  test.each(samples)('%s converts %j as iconv-lite does', (name, sample) => {
    for (const text of [30, 1001, 20_001].map((times) => `-${sample.repeat(times)}`)) {
      const bytes = iconv.encode(text, name);
      const encoded = getCodec(name).encode(text);
      expect(bytes.equals(new Uint8Array(encoded.buffer))).toBe(true);
      expect(getCodec(name).decode(bytes) === text).toBe(true);
      expect(Buffer.from(text).equals(transcode(bytes, { from: name }).bytes)).toBe(true);
      const back = transcode(Buffer.from(text), { from: 'utf-8', to: name, bom: false });
      expect(bytes.equals(back.bytes)).toBe(true);
    }
  });

  test.each([
    ['utf-8', [0xff]],
    ['utf-16le', [0x00, 0xd8]],
    ['utf-16be', [0xdc, 0x00]],
    ['windows-1253', [0xaa]],
  ])('damage in %s is found at its place', (from, damage) => {
    const good = iconv.encode('λ'.repeat(2001), from);
    const bytes = Buffer.concat([good, Buffer.from(damage), good]);
    const error = expect.objectContaining({ code: 'ERR_MALFORMED', offset: good.length });
    expect(() => getCodec(from).decode(bytes)).toThrow(error);
    expect(() => transcode(bytes, { from })).toThrow(error);
  });

  test.each([
    ['utf-8', '\uD800'],
    ['us-ascii', 'é'],
    ['windows-1251', 'é'],
  ])('%s refuses %j at its place', (name, character) => {
    const error = expect.objectContaining({ code: 'ERR_UNENCODABLE', index: 2001 });
    expect(() => getCodec(name).encode(`${'a'.repeat(2001)}${character}aaaaa`)).toThrow(error);
  });
});
