import { spawn } from 'node:child_process';
import { createReadStream } from 'node:fs';
import { createInterface } from 'node:readline';
import { PassThrough } from 'node:stream';
import { appendTextFile, writeTextFile } from '@x/writer/node';
import { describe, expect, test, vi } from 'vitest';
import { folderWith } from './files.ts';

describe.each([
  ['writeTextFile', writeTextFile],
  ['appendTextFile', appendTextFile],
])('%s', (_, write) => {
  test('keeps the output of a child that exits at once', async () => {
    const folder = folderWith();
    await write(folder.path('a'), spawn('echo', ['ok']).stdout.setEncoding('utf8'));
    expect(folder.hex('a')).toBe('6F 6B 0A');
  });

  test('keeps the lines that readline emits while the file is being opened', async () => {
    const folder = folderWith();
    await write(folder.path('a'), createInterface({ input: new PassThrough().end('a\nb\n') }));
    expect(folder.hex('a')).toBe('61 62');
  });

  test('fails with a stream that fails at once', async () => {
    const folder = folderWith({ a: '61' });
    const writing = write(folder.path('a'), createReadStream(folder.path('missing'), 'utf8'));
    await expect(writing).rejects.toMatchObject({ code: 'ENOENT' });
    expect([folder.names(), folder.hex('a')]).toEqual([['a'], '61']);
  });

  test('closes a stream when the file cannot be opened', async () => {
    const source = new PassThrough({ encoding: 'utf8' });
    const writing = write(folderWith().path('missing/a'), source);
    await expect(writing).rejects.toMatchObject({ code: 'ENOENT' });
    expect(source.destroyed).toBe(true);
  });

  test('closes a stalled stream on an abort', async () => {
    const source = new PassThrough({ encoding: 'utf8' });
    const writing = write(folderWith().path('a'), source, { signal: AbortSignal.timeout(20) });
    await expect(writing).rejects.toMatchObject({ name: 'TimeoutError' });
    expect(source.destroyed).toBe(true);
  });

  test('cancels a stalled Web stream on an abort', async () => {
    const cancel = vi.fn();
    const signal = AbortSignal.timeout(20);
    const writing = write(folderWith().path('a'), new ReadableStream({ cancel }), { signal });
    await expect(writing).rejects.toMatchObject({ name: 'TimeoutError' });
    expect(cancel).toHaveBeenCalledOnce();
  });

  test('writes all of a Web stream', async () => {
    const folder = folderWith();
    await write(folder.path('a'), ReadableStream.from(['a', 'b']));
    expect(folder.hex('a')).toBe('61 62');
  });

  test('closes a generator before it reports a character that cannot be written', async () => {
    let closed = false;
    async function* source() {
      try {
        yield* ['€', 'a'];
      } finally {
        closed = true;
      }
    }
    const writing = write(folderWith().path('a'), source(), { encoding: 'latin1' });
    await expect(writing).rejects.toMatchObject({ code: 'ERR_UNENCODABLE' });
    expect(closed).toBe(true);
  });
});
