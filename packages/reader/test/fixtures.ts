import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { afterAll } from 'vitest';

export const folder = mkdtempSync(join(tmpdir(), 'reader-'));
afterAll(() => rmSync(folder, { recursive: true }));
let files = 0;

/** A path in the test's folder that is not taken. */
export const freshPath = () => join(folder, `${files++}.txt`);

export function fileOf(bytes) {
  const path = freshPath();
  writeFileSync(path, bytes);
  return path;
}

/** Bytes from an independent encoder. */
export const bytesOf = (text, encoding = 'utf-8', bom = false) =>
  iconv.encode(text, encoding, { addBOM: bom });

export function* inChunks(bytes, size) {
  for (let start = 0; start < bytes.length; start += size)
    yield bytes.subarray(start, start + size);
}

/** All that an iterable gives, and the error that ends it. */
export async function drain(iterable) {
  const items = [];
  try {
    for await (const item of iterable) items.push(item);
    return { items };
  } catch (error) {
    return { items, error };
  }
}

export function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

export const linesOf = (text) => text.match(/[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+/g) ?? [];
export const withoutEnd = (line) => line.replace(/\r?\n$|\r$/, '');

/** A live source that gives what it is handed, and then stalls. */
export function liveSource(...chunks) {
  const source = { cancelled: false };
  source.stream = new ReadableStream({
    start(controller) {
      source.controller = controller;
      for (const chunk of chunks) controller.enqueue(chunk);
    },
    cancel() {
      source.cancelled = true;
    },
  });
  return source;
}

/** Characters of every length in each encoding, and some whose bytes look like line ends. */
const alphabets = {
  'utf-8': 'aé森🌵\u2028\uFFFD',
  'utf-16le': 'a上\u0A05\u0D0A一🌵',
  'utf-16be': 'a上\u0A05\u0D0A一🌵',
  'utf-32le': 'a上\u0A05一🌵',
  'utf-32be': 'a上\u0A05一🌵',
  'windows-1251': 'aЖя№',
  shift_jis: 'a表ｱ森',
  'euc-jp': 'aあｱ丂',
  gb18030: 'a森¥🌵',
  big5: 'a功森',
};

/** A text with all kinds of line end, in an encoding that can write it. */
export const documents = fc.constantFrom(...Object.keys(alphabets)).chain((encoding) =>
  fc
    .tuple(
      fc.string({
        unit: fc.constantFrom(...alphabets[encoding], '\n', '\r', '\r\n'),
        size: 'medium',
      }),
      fc.boolean(),
    )
    .map(([text, wantsBom]) => {
      const bom = wantsBom && encoding.startsWith('utf');
      const offsetOf = (index) => bytesOf(text.slice(0, index), encoding).length + origin;
      const origin = bom ? bytesOf('\uFEFF', encoding).length : 0;
      const bytes = bytesOf(bom ? `\uFEFF${text}` : text, encoding);
      return { text, encoding, bom, bytes, offsetOf };
    }),
);
