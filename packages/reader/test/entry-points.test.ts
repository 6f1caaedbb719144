import { open } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { setImmediate as tick } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { createDecoderStream, decode, openText, readLines, readText } from '@x/reader';
import {
  createDecoderTransform,
  openTextFile,
  readFileLines,
  readFileLinesSync,
  readTextFile,
  readTextFileSync,
} from '@x/reader/node';
import { hex, seeded } from '@x/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bytesOf, documents, drain, fileOf, inChunks, liveSource } from './fixtures.ts';

const webStream = (bytes, size) => ReadableStream.from(inChunks(bytes, size));

/** The calls that give text in pieces, and so give the text before an error. */
function streamingCalls(bytes, size, options) {
  const path = fileOf(bytes);
  const lines = { ...options, keepEnds: true };
  return [
    () => webStream(bytes, size).pipeThrough(createDecoderStream(options)),
    () => Readable.from(inChunks(bytes, size)).pipe(createDecoderTransform(options)),
    () => readLines(inChunks(bytes, size), lines),
    () => readLines(new Blob([bytes]), lines),
    () => readFileLines(path, lines),
    () => readFileLinesSync(path, lines),
    () => openText(webStream(bytes, size), options),
    () => openTextFile(path, options),
  ];
}

async function expectEverywhere(bytes, size, options, text, info) {
  const path = fileOf(bytes);
  const sources = [
    bytes,
    Uint8Array.from(bytes).buffer,
    new Blob([bytes]),
    new Response(bytes),
    webStream(bytes, size),
    inChunks(bytes, size),
    Readable.from(inChunks(bytes, size)),
  ];
  const results = [
    decode(bytes, options),
    readTextFileSync(path, options),
    await readTextFile(pathToFileURL(path), options),
    ...(await Promise.all(sources.map((source) => readText(source, options)))),
  ];
  expect(results[0]).toMatchObject({ text, ...info });
  for (const result of results) expect(result).toEqual(results[0]);
  for (const call of streamingCalls(bytes, size, options)) {
    const pieces = await call();
    const { items, error } = await drain(pieces);
    expect([items.join(''), error]).toEqual([text, undefined]);
    if (!(pieces instanceof ReadableStream)) expect({ text, ...pieces.info }).toEqual(results[0]);
    await pieces.close?.();
  }
}

describe('all entry points agree', () => {
  test('on any text', async () => {
    const property = fc.asyncProperty(
      documents,
      fc.integer({ min: 1, max: 9 }),
      ({ bytes, text, encoding, bom }, size) =>
        expectEverywhere(bytes, size, bom ? {} : { encoding }, text, { encoding, bom }),
    );
    await fc.assert(property, { ...seeded, numRuns: 25 });
  });

  test('on a late decision in a file of several blocks', async () => {
    const text = `Müller, Straße\r\n${'plain words and more of them\r\n'.repeat(20_000)}Łódź, Wałęsa, świeży sąd`;
    await expectEverywhere(bytesOf(text, 'cp1250'), 50_001, {}, text, { encoding: 'windows-1250' });
  });

  test.each([
    [hex('61 0A 62 0A FF 0A'), { encoding: 'utf-8' }, 'a\nb\n', 'ERR_MALFORMED', 4],
    [hex('C3 A4 0A C3 B6 0A FF 0A'), {}, 'ä\nö\n', 'ERR_MALFORMED', 6],
    [hex('74 6D 70 0A 6F 00 75 00 74 00 0D 00 0A 00'), {}, 'tmp\n', 'ERR_AMBIGUOUS', 4],
    [
      Buffer.from(`${'a\n'.repeat(40_000)}\xff`, 'latin1'),
      { encoding: 'utf-8' },
      'a\n'.repeat(40_000),
      'ERR_MALFORMED',
      80_000,
    ],
  ])('on the text before error %#', async (bytes, options, text, code, offset) => {
    for (const size of bytes.length < 100 ? [1, 100] : [bytes.length]) {
      for (const call of streamingCalls(bytes, size, options)) {
        const pieces = await call();
        await tick();
        const { items, error } = await drain(pieces);
        expect(items.join('')).toBe(text);
        expect(error).toMatchObject({ code, offset });
      }
    }
  });
});

describe('whole texts', () => {
  test("a Response's charset is a declaration", async () => {
    const headers = { 'content-type': 'text/plain; charset="ISO-8859-15"' };
    expect(await readText(new Response(hex('35 20 A4'), { headers }))).toMatchObject({
      text: '5 €',
      evidence: 'declaration',
    });
    expect((await readText(new Response(bytesOf('5 €'), { headers }))).encoding).toBe('utf-8');
    expect((await readText(new Response(null))).text).toBe('');
  });

  test('maxBytes stops an endless source, and names the streaming call', async () => {
    let closed = false;
    function* endless() {
      try {
        for (;;) yield bytesOf('x'.repeat(1000));
      } finally {
        closed = true;
      }
    }
    const tooLarge = { code: 'ERR_TOO_LARGE', message: expect.stringContaining('readLines') };
    await expect(readText(endless(), { maxBytes: 5000 })).rejects.toMatchObject(tooLarge);
    expect(closed).toBe(true);
    const path = fileOf('12345');
    await expect(readTextFile(path, { maxBytes: 4 })).rejects.toMatchObject({ ...tooLarge, path });
    expect(readTextFileSync(path, { maxBytes: 5 }).text).toBe('12345');
  });

  test('a FileHandle is left open', async () => {
    const handle = await open(fileOf('a\nb'));
    expect((await readTextFile(handle)).text).toBe('a\nb');
    expect((await drain(readFileLines(handle))).items).toEqual(['a', 'b']);
    expect((await handle.stat()).size).toBe(3);
    await handle.close();
  });

  test.each(['a path', 7, null, {}, ['text']])('%j is no source', async (source) => {
    await expect(readText(source)).rejects.toThrow(TypeError);
  });
});

describe.each([
  ['Web', (source, options) => source.pipeThrough(createDecoderStream(options))],
  ['Node', (source, options) => Readable.fromWeb(source).pipe(createDecoderTransform(options))],
])('a %s stream', (_, through) => {
  test('shows the lines of a quiet source', async () => {
    const pieces = through(liveSource(bytesOf('one\ntw')).stream, { idleFlushMs: 1 });
    expect((await pieces[Symbol.asyncIterator]().next()).value).toBe('one\n');
  });

  test('raises damage without waiting for more input', async () => {
    const { items, error } = await drain(through(liveSource(hex('EF BB BF 61 FF')).stream));
    expect([items, error.offset]).toEqual([['a'], 4]);
  });

  test('takes an abort while its source is stalled', async () => {
    const controller = new AbortController();
    const draining = drain(through(liveSource().stream, { signal: controller.signal }));
    await tick();
    controller.abort();
    expect((await draining).error).toBe(controller.signal.reason);
  });

  test('pulls no more than its reader takes', async () => {
    let pulls = 0;
    const endless = new ReadableStream({
      pull(controller) {
        pulls++;
        controller.enqueue(bytesOf('x'.repeat(70_000)));
      },
    });
    const pieces = through(endless, { encoding: 'utf-8' })[Symbol.asyncIterator]();
    await pieces.next();
    for (let turn = 0; turn < 20; turn++) await tick();
    expect(pulls).toBeLessThan(10);
    await pieces.return();
  });
});

test('the Web stream is a TransformStream with a live info, and passes a cancel on', async () => {
  const source = liveSource(hex('FF FE 61 00'));
  const stream = createDecoderStream();
  expect(stream).toBeInstanceOf(TransformStream);
  expect(stream.info).toBeUndefined();
  for await (const _ of source.stream.pipeThrough(stream)) break;
  await tick();
  expect([stream.info.encoding, source.cancelled]).toEqual(['utf-16le', true]);
});

test.each([[['61 62 63 FF']], [['61 62 63', 'FF']]])(
  'a Node stream that is read in fixed sizes gives the rest of %j, then the error',
  async (chunks) => {
    const stream = createDecoderTransform({ encoding: 'utf-8' });
    const pieces = [];
    stream.on('readable', () => {
      for (let piece = stream.read(2); piece !== null; piece = stream.read(2)) pieces.push(piece);
    });
    const failure = new Promise((resolve) => stream.on('error', resolve));
    for (const chunk of chunks) {
      stream.write(hex(chunk));
      await new Promise(setImmediate);
    }
    expect(await failure).toMatchObject({ code: 'ERR_MALFORMED', offset: 3 });
    expect(pieces).toEqual(['ab', 'c']);
  },
);
