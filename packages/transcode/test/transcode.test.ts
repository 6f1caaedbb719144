import { Readable } from 'node:stream';
import { concatBytes } from '@x/codec';
import { getCodec } from '@x/encodings';
import { createDecoder } from '@x/reader';
import { anyBytes, chunkings, hex, onBothPaths, runDecoder, seeded } from '@x/testkit';
import { createTranscoder, createTranscoderStream, transcode } from '@x/transcode';
import { createTranscoderTransform } from '@x/transcode/node';
import { createEncoder } from '@x/writer';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';

const spell = (bytes) => Buffer.from(bytes).toString('hex');
const placeOf = (error) => `${error.code} at ${error.offset ?? error.index}`;

/** The output in hex, then either the error or the count of replacements. */
function run(chunks, options) {
  const transcoder = createTranscoder(options);
  const output = [];
  try {
    for (const chunk of chunks) output.push(transcoder.write(chunk));
    output.push(transcoder.end());
    return [spell(concatBytes(output)), transcoder.info.replaced];
  } catch (error) {
    return [spell(concatBytes(output)), placeOf(error)];
  }
}

/** A codec that hides its scheme, and so can only go through strings. */
function opaque(name) {
  const { scheme: _, ...codec } = getCodec(name);
  return codec;
}

test.each([
  ['EF BB BF 48 E4 B8 96', { to: 'utf-16le' }, 'FF FE 48 00 16 4E', 0],
  ['EF BB BF 48', { to: 'utf-16le', bomPolicy: 'keep' }, 'FF FE 48 00', 0],
  ['EF BB BF 48', { from: 'utf-8', bom: true, bomPolicy: 'keep' }, 'EF BB BF 48', 0],
  ['EF BB BF', { to: 'utf-16', bomPolicy: 'keep', newline: 'lf' }, 'FF FE', 0],
  ['FF FE 48 00', { bomPolicy: 'keep' }, 'EF BB BF 48', 0],
  ['48', { to: 'utf-16be', bomPolicy: 'keep' }, 'FE FF 00 48', 0],
  ['FF FE FF FE', { to: 'utf-16be' }, 'FE FF FE FF', 0],
  ['FF FE 48 00', { from: 'cp1252' }, '48', 0],
  ['', { to: 'utf-32be' }, '00 00 FE FF', 0],
  ['48', { bomPolicy: 'require' }, '', 'ERR_MISSING_BOM at undefined'],
  ['FE FF 00 0D 00 0A 00 0A', { newline: 'crlf' }, '0D 0A 0D 0A', 0],
  ['D6 D2', { from: 'ibm037' }, '4F 4B', 0],
  ['C9 AD', { from: 'gbk', to: 'iso-2022-jp' }, '1B 24 42 3F 39 1B 28 42', 0],
  ['FF FE 61 00 00 D8 41 00', {}, '61', 'ERR_MALFORMED at 4'],
  ['FF FE 61 00 62', {}, '61', 'ERR_TRUNCATED at 4'],
  ['FF FE 61 00 62 00 02 26', { to: 'cp1252' }, '61 62', 'ERR_UNENCODABLE at 2'],
  ['FF FE 0A 00 02 26', { to: 'cp1252', newline: 'crlf' }, '0D 0A', 'ERR_UNENCODABLE at 1'],
  ['EF BB BF FF E2 98 82', { to: 'cp1252', errors: 'replace' }, '3F 3F', 3],
])('%s with %j', (input, options, output, outcome) => {
  onBothPaths(() => {
    for (const chunks of chunkings(hex(input))) {
      expect(run(chunks, options)).toEqual([spell(hex(output)), outcome]);
    }
  });
});

test('the result says what the input was', () => {
  const info = { encoding: 'utf-16be', bom: true, evidence: 'bom', confidence: 1, replaced: 0 };
  expect(transcode(hex('FE FF 00 F1'))).toEqual({ ...info, bytes: hex('C3 B1') });
});

test('a whole input gives what a transcoder gives', () => {
  const mark = fc.constantFrom('', 'EF BB BF', 'FF FE', 'FE FF', 'FF FE 00 00').map(hex);
  const body = fc.array(fc.constantFrom('61 00', '00 00', 'C3 A9', 'FF FE', '80').map(hex));
  const label = fc.constantFrom(undefined, 'utf-8-sig', 'utf-16', 'utf-32le', 'cp1252', 'gbk');
  const options = fc.record({
    from: label,
    to: label,
    errors: fc.constantFrom('throw', 'replace'),
  });
  function outcome(input, options) {
    try {
      return transcode(input, options);
    } catch (error) {
      return placeOf(error);
    }
  }
  const property = fc.property(mark, body, options, (mark, body, options) => {
    const input = concatBytes([mark, ...body]);
    // An option that the shortcut does not know sends the input through the sink.
    expect(outcome(input, options)).toEqual(outcome(input, { ...options, bomPolicy: 'use' }));
  });
  fc.assert(property, { ...seeded, numRuns: 300 });
});

test('a late decision changes the route, and the index runs on', () => {
  const text = `${'plain text\n'.repeat(9000)}昨日の夜、私たちは古い町を歩きながら本について話しました。`;
  const input = iconv.encode(text, 'shift_jis');
  expect(Buffer.from(transcode(input).bytes).toString()).toBe(text);
  const error = expect.objectContaining({ index: 99_000, codePoint: 0x6628 });
  expect(() => transcode(input, { to: 'latin1' })).toThrow(error);
});

test('long prose agrees with iconv-lite between any two encodings', () => {
  const names = ['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'koi8-r', 'windows-1251', 'gb18030'];
  const text = 'Съешь же ещё этих булок, 1234.\n'.repeat(2500);
  const inputs = names.map((name) => iconv.encode(text, name));
  for (const [source, from] of names.entries()) {
    for (const [target, to] of names.entries()) {
      const options = { from, to, bom: false };
      const whole = transcode(inputs[source], options).bytes;
      const written = createTranscoder(options).write(inputs[source]);
      const equal = [whole, written].map((bytes) => inputs[target].equals(bytes));
      expect(equal, `${from} to ${to}`).toEqual([true, true]);
    }
  }
});

test('both routes give what a decoder and an encoder give, on damaged input too', () => {
  const name = fc.constantFrom('utf-8', 'utf-16le', 'utf-16be', 'utf-32be', 'cp1253', 'ascii');
  const piece = fc.oneof(
    {
      weight: 6,
      arbitrary: fc.constantFrom('a', 'x'.repeat(50), 'λ', '€', '森', '🌵', '\r', '\n', '\r\n'),
    },
    { weight: 1, arbitrary: fc.uint8Array({ minLength: 1, maxLength: 3 }) },
  );
  const errors = fc.constantFrom('throw', 'replace');
  const newline = fc.constantFrom('keep', 'lf', 'crlf');
  const cases = fc.record({
    from: name,
    to: name,
    errors,
    newline,
    pieces: fc.array(piece),
    cut: fc.nat(),
  });

  function reference(input, { from, to, errors, newline }) {
    const decoded = runDecoder(createDecoder({ encoding: from, errors, bomPolicy: 'keep' }), [
      input,
    ]);
    const encoder = createEncoder({ encoding: to, errors, newline, bom: false });
    const output = [];
    try {
      for (const character of decoded.text) output.push(encoder.write(character));
      if (decoded.error) throw decoded.error;
      return [spell(concatBytes(output)), decoded.replaced + encoder.replaced];
    } catch (error) {
      return [spell(concatBytes(output)), placeOf(error)];
    }
  }

  const property = fc.property(cases, ({ pieces, cut, ...options }) => {
    const bytesOf = (piece) =>
      typeof piece === 'string' ? iconv.encode(piece, options.from) : piece;
    const input = concatBytes(pieces.map(bytesOf));
    const at = cut % (input.length + 1);
    const chunks = [input.subarray(0, at), input.subarray(at)];
    const expected = reference(input, options);
    const plain = { ...options, bom: false, bomPolicy: 'keep' };
    onBothPaths(() => {
      expect(run(chunks, plain)).toEqual(expected);
      expect(run(chunks, { ...plain, from: opaque(options.from) })).toEqual(expected);
    });
  });
  fc.assert(property, { ...seeded, numRuns: 400 });
});

test.each([
  [['a'], TypeError],
  [[hex('61'), 'utf-8'], TypeError],
  [[hex('61'), { encoding: 'latin1' }], /from and to/],
  [[hex('61'), { to: 'latin1', bom: true }], RangeError],
])('transcode refuses %j', (parameters, error) => {
  expect(() => transcode(...parameters)).toThrow(error);
});

describe.each([
  [
    'Web',
    createTranscoderStream,
    (chunks, stream) => ReadableStream.from(chunks).pipeThrough(stream),
  ],
  ['Node', createTranscoderTransform, (chunks, stream) => Readable.from(chunks).pipe(stream)],
])('a %s stream', (_, create, through) => {
  test('delivers what precedes damage, then the error', async () => {
    const stream = create({ to: 'utf-16be' });
    const output = [];
    async function read() {
      const chunks = ['EF BB', 'BF 61 C3', 'B1', '62 FF 63'].map(hex);
      for await (const bytes of through(chunks, stream)) output.push(bytes);
    }
    await expect(read()).rejects.toMatchObject({ code: 'ERR_MALFORMED', offset: 7 });
    expect(concatBytes(output)).toEqual(hex('FE FF 00 61 00 F1 00 62'));
    expect(stream.info).toMatchObject({ encoding: 'utf-8', bom: true });
  });

  test('releases lines when the source goes quiet', async () => {
    const output = [];
    let resume = () => {};
    async function* source() {
      yield hex('61 0A');
      if (output.length === 0) await new Promise((resolve) => (resume = resolve));
      yield hex('62');
    }
    for await (const bytes of through(source(), create({ idleFlushMs: 1, newline: 'crlf' }))) {
      output.push(spell(bytes));
      resume();
    }
    expect(output).toEqual(['610d0a', '62']);
  });
});

test.each(anyBytes(hex('FF FE E9 00')))('%s is taken for its bytes', (_kind, bytes) => {
  expect([transcode(bytes).bytes, createTranscoder().write(bytes)]).toEqual([
    hex('C3 A9'),
    hex('C3 A9'),
  ]);
});
