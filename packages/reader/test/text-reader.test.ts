import { openText } from '@x/reader';
import { openTextFile } from '@x/reader/node';
import { hex, seeded } from '@x/testkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  bytesOf,
  documents,
  drain,
  fileOf,
  linesOf,
  liveSource,
  thrownBy,
  withoutEnd,
} from './fixtures.ts';

/** A Blob that hands out `size` bytes at a time, so that pieces end everywhere. */
function trickling(bytes, size) {
  const slice = (start) => new Blob([bytes.subarray(start, start + size)]);
  return Object.assign(new Blob([bytes]), { slice });
}

test('tell and seek count the mark and the line end', async () => {
  const reader = await openTextFile(fileOf(hex('EF BB BF C3 B1 0D 0A 7A 0A')));
  expect([reader.tell(), await reader.readLine(), reader.tell()]).toEqual([3, 'ñ', 7]);
  await reader.seek(7);
  expect([await reader.readLine(), await reader.readLine()]).toEqual(['z', null]);
  await reader.seek(0);
  expect(await reader.readLine()).toBe('ñ');
  await reader.seek(100);
  expect(await reader.read()).toBeNull();
  await reader[Symbol.asyncDispose]();
  await expect(reader.read()).rejects.toThrow(/closed/);
});

test('tell is exact and seek resumes, after any mix of calls', async () => {
  const calls = fc.array(fc.constantFrom('line', 'line', 'seek', 'back', 1, 2, 3, 7), {
    minLength: 12,
    maxLength: 30,
  });
  const sizes = fc.constantFrom(3, 7, 1000);
  const property = fc.asyncProperty(documents, calls, sizes, async (file, steps, size) => {
    const reader = await openText(trickling(file.bytes, size), { encoding: file.encoding });
    const visited = [0];
    let index = 0;
    for (const step of steps) {
      const rest = file.text.slice(index);
      if (step === 'line') {
        const [line] = linesOf(rest);
        expect(await reader.readLine()).toBe(line ? withoutEnd(line) : null);
        index += line?.length ?? 0;
      } else if (typeof step === 'number') {
        const cut = rest.slice(0, step).isWellFormed() ? step : step === 1 ? 2 : step - 1;
        expect(await reader.read(step)).toBe(rest.slice(0, cut) || null);
        index += Math.min(cut, rest.length);
      } else {
        if (step === 'back') index = visited[visited.length >> 1];
        await reader.seek(file.offsetOf(index));
      }
      visited.push(index);
      expect(reader.tell()).toBe(file.offsetOf(index));
    }
  });
  await fc.assert(property, { ...seeded, numRuns: 150 });
});

test.each([
  ['utf-8', '61 E2 82 62 FF EF BF BD F0 9F', [1, 3, 4, 5, 8, 10]],
  ['utf-16le', '00 D8 41 00 42', [2, 4, 5]],
  ['gbk', 'A2 E3 80 FF 81 30 84 36', [2, 3, 4, 8]],
  ['big5', '88 62 61', [0, 2, 3]],
])('tell follows damage and double codes in %s', async (encoding, spelled, offsets) => {
  for (const size of [1, 100]) {
    const reader = await openText(trickling(hex(spelled), size), { encoding, errors: 'replace' });
    const told = [];
    while ((await reader.read(1)) !== null) told.push(reader.tell());
    expect(told).toEqual(offsets);
  }
});

test('an offset from one reader serves another, past a late decision', async () => {
  const filler = 'plain words and more of them\r\n'.repeat(10_000);
  const text = `${filler}Łódź, Wałęsa, świeży sąd\r\n${filler}są\r\n`;
  const path = fileOf(bytesOf(text, 'windows-1250'));
  const first = await openTextFile(path);
  const offsets = [];
  for await (const _ of first.lines()) offsets.push(first.tell());
  let end = 0;
  expect(offsets).toEqual(linesOf(text).map(({ length }) => (end += length)));

  const second = await openTextFile(path);
  await second.seek(offsets.at(-2));
  expect([await second.readLine(), second.info.encoding]).toEqual(['są', 'windows-1250']);
  await second.seek(0);
  expect((await drain(second)).items.join('')).toBe(text);
  await Promise.all([first.close(), second.close()]);
});

test('a seek steps over damage that has not been raised yet', async () => {
  const reader = await openText(hex('61 0A FF 0A 62'), { encoding: 'utf-8' });
  expect(await reader.readLine()).toBe('a');
  await reader.seek(4);
  expect(await reader.readLine()).toBe('b');
});

test('calls that overlap run in order', async () => {
  const reader = await openText(bytesOf('ab\ncd\n'));
  const results = [reader.read(1), reader.readLine(), reader.seek(1), reader.read(3)];
  expect(await Promise.all(results)).toEqual(['a', 'b', undefined, 'b\nc']);
});

test.each([
  ['a stream', [bytesOf('森')]],
  ['ISO-2022-JP', hex('1B 24 42 3F 39 1B 28 42')],
])('%s has no positions, and can still be read', async (_, source) => {
  const reader = await openText(source);
  expect(thrownBy(() => reader.tell()).code).toBe('ERR_NOT_SEEKABLE');
  await expect(reader.seek(0)).rejects.toMatchObject({ code: 'ERR_NOT_SEEKABLE' });
  expect(await reader.read()).toBe('森');
});

test('a wrong offset or count leaves the reader as it was', async () => {
  const reader = await openText(hex('FF FE 61 00 62 00'));
  for (const offset of [3, -2, 0.5, Infinity]) {
    await expect(reader.seek(offset)).rejects.toThrow(RangeError);
  }
  await expect(reader.read(-1)).rejects.toThrow(RangeError);
  expect([await reader.read(0), await reader.read()]).toEqual(['', 'ab']);
});

test('a live source gives what it has, and is cancelled by leaving a loop', async () => {
  const source = liveSource(bytesOf('ab\r'));
  const reader = await openText(source.stream, { encoding: 'utf-8' });
  expect(await reader.readLine()).toBe('ab');
  source.controller.enqueue(bytesOf('\ncd'));
  expect(await reader.read(100)).toBe('cd');
  source.controller.enqueue(bytesOf('e\n'));
  for await (const _ of reader.lines()) break;
  expect(source.cancelled).toBe(true);
  expect((await drain(reader.lines())).error.message).toMatch(/closed/);
});

test('the end of an input that stops inside a code unit is a position too', async () => {
  const reader = await openText(hex('FF FE 61 00 62'), { errors: 'replace' });
  expect(await reader.readLine()).toBe('a\uFFFD');
  expect(reader.tell()).toBe(5);
  await reader.seek(5);
  expect(await reader.read()).toBeNull();
});
