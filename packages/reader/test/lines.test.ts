import { setTimeout as sleep } from 'node:timers/promises';
import { readLines } from '@x/reader';
import { readFileLines, readFileLinesSync } from '@x/reader/node';
import { chunkings, hex, seeded } from '@x/testkit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  bytesOf,
  documents,
  drain,
  fileOf,
  inChunks,
  linesOf,
  liveSource,
  withoutEnd,
} from './fixtures.ts';

describe('batches', () => {
  test('hold the same lines, and none is empty', async () => {
    const sizes = fc.integer({ min: 1, max: 40 });
    const property = fc.asyncProperty(
      documents,
      sizes,
      fc.boolean(),
      async (file, size, keepEnds) => {
        const lines = readLines(inChunks(file.bytes, size), { encoding: file.encoding, keepEnds });
        const { items } = await drain(lines.batches());
        expect(items).not.toContainEqual([]);
        expect(items.flat()).toEqual(linesOf(file.text).map(keepEnds ? String : withoutEnd));
      },
    );
    await fc.assert(property, seeded);
  });

  test('have all that is ready, and go on from the lines already taken', async () => {
    const lines = readLines([bytesOf('a\nb\n\nc\nd'), bytesOf('e\nf\n')], { encoding: 'utf-8' });
    expect((await lines.next()).value).toBe('a');
    const batches = lines.batches();
    const results = await Promise.all([batches.next(), batches.next(), batches.next()]);
    expect(results.map(({ value }) => value)).toEqual([['b', '', 'c'], ['de', 'f'], undefined]);
  });

  test.each([
    ['61 0A 62 0A FF 0A', 'ERR_MALFORMED'],
    ['61 0A 62 0A 63 63 63 0A 64 0A', 'ERR_LINE_TOO_LONG'],
  ])('give the lines before an error first: %s', async (bytes, code) => {
    const lines = readLines(hex(bytes), { encoding: 'utf-8', maxLineLength: 2 });
    expect(await drain(lines.batches())).toMatchObject({ items: [['a', 'b']], error: { code } });
  });

  test('close the source when their loop is left', async () => {
    let closed = false;
    function* source() {
      try {
        for (;;) yield bytesOf('a\n');
      } finally {
        closed = true;
      }
    }
    for await (const _ of readLines(source(), { encoding: 'utf-8' }).batches()) break;
    expect(closed).toBe(true);
  });
});

describe('lines', () => {
  test.each([
    [hex('FF FE 0A 4E 05 0A 00 4E 0A 00 7A 00'), ['\u4E0A\u0A05\u4E00', 'z']],
    [bytesOf('m\u2028n\n'), ['m\u2028n']],
    [bytesOf('\r\r\n\n\r'), ['', '', '', '']],
    [hex('FF FE'), []],
    [hex(''), []],
  ])('case %#, in any chunks', async (bytes, lines) => {
    for (const chunks of chunkings(bytes)) {
      expect(await drain(readLines(chunks))).toEqual({ items: lines });
    }
  });

  test('every line before damage comes out, in any chunks', async () => {
    for (const chunks of chunkings(hex('61 0A 62 0A FF 0A'))) {
      expect(await drain(readLines(chunks, { encoding: 'utf-8' }))).toMatchObject({
        items: ['a', 'b'],
        error: { code: 'ERR_MALFORMED', offset: 4 },
      });
    }
  });

  test('are those of the text, with and without their ends', async () => {
    const sizes = fc.integer({ min: 1, max: 9 });
    const property = fc.asyncProperty(
      documents,
      sizes,
      fc.boolean(),
      async (file, size, keepEnds) => {
        const lines = readLines(inChunks(file.bytes, size), { encoding: file.encoding, keepEnds });
        const items = keepEnds ? linesOf(file.text) : linesOf(file.text).map(withoutEnd);
        expect(await drain(lines)).toEqual({ items });
      },
    );
    await fc.assert(property, seeded);
  });

  test('calls of next that overlap get the lines in order', async () => {
    const lines = readLines(inChunks(bytesOf('a\nb\nc\nd'), 5), { encoding: 'utf-8' });
    const results = await Promise.all(Array.from({ length: 6 }, () => lines.next()));
    expect(results.map(({ value }) => value)).toEqual(['a', 'b', 'c', 'd', undefined, undefined]);
  });

  test('maxLineLength does not count the end', async () => {
    for (const chunks of chunkings(bytesOf('abc\r\nabcd\n'))) {
      const options = { encoding: 'utf-8', keepEnds: true, maxLineLength: 3 };
      expect(await drain(readLines(chunks, options))).toMatchObject({
        items: ['abc\r\n'],
        error: { code: 'ERR_LINE_TOO_LONG', message: expect.stringContaining('Line 2 ') },
      });
    }
  });

  test('an endless line is refused', async () => {
    const block = bytesOf('x'.repeat(65_536));
    const endless = new ReadableStream({ pull: (controller) => controller.enqueue(block) });
    const { error } = await drain(readLines(endless, { maxLineLength: 1e6 }));
    expect(error.code).toBe('ERR_LINE_TOO_LONG');
  });
});

describe('a live source', () => {
  test.each([
    [{}, 'p', 'q'],
    [{ keepEnds: true }, 'p\r\n', 'q\r'],
  ])('may pause inside CRLF, with %j', async (options, ...items) => {
    async function* paused() {
      yield bytesOf('p\r');
      await sleep(15);
      yield bytesOf('\nq\r');
    }
    expect(await drain(readLines(paused(), { ...options, idleFlushMs: 1 }))).toEqual({ items });
  });

  test('shows its lines while it is still open', async () => {
    const source = liveSource(bytesOf('one\r'));
    const lines = readLines(source.stream, { idleFlushMs: 1 });
    expect(lines.info).toBeUndefined();
    expect((await lines.next()).value).toBe('one');
    source.controller.enqueue(bytesOf('\nseñal\n'));
    expect((await lines.next()).value).toBe('señal');
    await lines.return();
    expect([lines.info.encoding, source.cancelled]).toEqual(['utf-8', true]);
  });

  test('is not flushed with an idleFlushMs of Infinity, and can be left while it stalls', async () => {
    const lines = readLines(liveSource(bytesOf('one\n')).stream, { idleFlushMs: Infinity });
    const next = lines.next();
    await sleep(15);
    await lines.return();
    expect((await next).done).toBe(true);
  });

  test('gives the lines that came before it broke off', async () => {
    const error = new Error('reset');
    async function* broken() {
      yield bytesOf('one\ntw');
      throw error;
    }
    expect(await drain(readLines(broken()))).toEqual({ items: ['one'], error });
  });

  test('is cancelled by an abort while it stalls', async () => {
    const source = liveSource();
    const signal = AbortSignal.timeout(5);
    expect((await drain(readLines(source.stream, { signal }))).error).toBe(signal.reason);
    expect(source.cancelled).toBe(true);
  });

  test('gives no more lines after an abort', async () => {
    const controller = new AbortController();
    const lines = readLines(bytesOf('a\nb\n'), { signal: controller.signal });
    await lines.next();
    controller.abort();
    await expect(lines.next()).rejects.toBe(controller.signal.reason);
  });
});

describe('ranges', () => {
  test('start in the byte order of the mark', async () => {
    const path = fileOf(hex('FE FF 00 61 00 0A 00 62 00 0A'));
    expect(await drain(readFileLines(path, { start: 6 }))).toEqual({ items: ['b'] });
    expect([...readFileLinesSync(path, { end: 6 })]).toEqual(['a']);
  });

  test('hold the lines whose first byte lies in them', async () => {
    const offsets = fc.nat(120);
    const property = fc.asyncProperty(documents, offsets, offsets, async (file, start, length) => {
      let index = 0;
      const items = linesOf(file.text).filter((line) => {
        const offset = file.offsetOf(index);
        index += line.length;
        return offset >= start && offset < start + length;
      });
      const options = { encoding: file.encoding, keepEnds: true, start, end: start + length };
      expect(await drain(readLines(file.bytes, options))).toEqual({ items });
    });
    await fc.assert(property, { ...seeded, numRuns: 400 });
  });

  test('meet the error of a read from the start, after the same lines', async () => {
    const line = 'Съешь же ещё этих мягких булок\r\n';
    const faults = [
      hex('FF 0A'),
      hex('E2 82'),
      hex('00 D8 0A 00'),
      hex('81 0A'),
      bytesOf('done\r\n'),
      bytesOf('done\r\n', 'utf-16le'),
    ];
    const files = fc.record({
      encoding: fc.constantFrom('utf-8', 'utf-16le', 'windows-1251'),
      bom: fc.boolean(),
      // 3,000 lines are more than detection holds, so a range can skip some.
      count: fc.constantFrom(3, 3000),
      fault: fc.constantFrom(...faults),
      after: fc.nat(2),
    });
    let failures = 0;
    const property = fc.asyncProperty(
      files,
      fc.integer({ min: -70, max: 9 }),
      async (file, distance) => {
        const { encoding, bom, count, fault, after } = file;
        const before = bytesOf(line.repeat(count), encoding, bom);
        const bytes = Buffer.concat([before, fault, bytesOf(line.repeat(after), encoding)]);
        const whole = await drain(readLines(bytes));
        const cut = before.length + distance;
        const first = await drain(readLines(bytes, { end: cut }));
        const rest = first.error
          ? { ...first, items: [] }
          : await drain(readLines(bytes, { start: cut }));
        expect(rest.error?.message).toBe(whole.error?.message);
        expect(first.items.length + rest.items.length).toBe(whole.items.length);
        if (whole.error) failures++;
      },
    );
    await fc.assert(property, { ...seeded, numRuns: 300 });
    expect(failures).toBeGreaterThan(100);
  });

  test('reach the encoding of a read from the start', () => {
    const filler = 'plain words and more of them\n'.repeat(5000);
    const russian = 'Съешь же ещё этих мягких французских булок, да выпей чаю.\n';
    const text = `${filler}${russian.repeat(20)}${filler}я\n${filler}`;
    const path = fileOf(bytesOf(text, 'windows-1251'));
    const lines = [];
    for (let start = 0; start < text.length; start += 41_003) {
      lines.push(...readFileLinesSync(path, { start, end: start + 41_003, keepEnds: true }));
    }
    expect(lines.join('')).toBe(text);
  });

  test('see only their own damage', async () => {
    const bytes = hex('FF 0A 61 0A FF 0A');
    const options = { encoding: 'utf-8', start: 1, end: 4 };
    expect(await drain(readLines(bytes, options))).toEqual({ items: ['a'] });
    const { error } = await drain(readLines(bytes, { ...options, end: 5 }));
    expect(error.offset).toBe(4);
  });

  test.each([{ encoding: 'utf-8' }, {}])(
    'skip what comes before them, with %j',
    async (options) => {
      const blob = new Blob(['señal uno\n'.repeat(400_000)]);
      const slice = blob.slice.bind(blob);
      let reads = 0;
      blob.slice = (...bounds) => ++reads && slice(...bounds);
      const lines = readLines(blob, { ...options, start: blob.size - 15 });
      expect(await drain(lines)).toEqual({ items: ['señal uno'] });
      expect(reads).toBeLessThan(5);
    },
  );

  test('need a source that can seek', async () => {
    const { error } = await drain(readLines([bytesOf('a\nb\n')], { start: 2 }));
    expect(error.code).toBe('ERR_NOT_SEEKABLE');
  });

  test.each([{ start: -1 }, { start: 1.5 }, { start: 3, end: 2 }, { idleFlushMs: -1 }])(
    'refuse %j',
    (options) => expect(() => readLines(hex('61'), options)).toThrow(RangeError),
  );
});
