import { closeSync, openSync, readSync } from 'node:fs';
import type { StreamSink } from '@x/codec';
import { pumpSource } from '@x/reader';
import { pumpFile } from '@x/reader/node';
import type { Input } from './input.ts';

const SMALL = 1 << 18;

/** Buffers that no file is using. */
const spares: Uint8Array[] = [];

/**
 * Writes all of an input to a sink. A small file is read with blocking calls: five trips through
 * Node's thread pool take longer than finding its encoding does.
 */
export async function pump(
  { path, file }: Input,
  sink: StreamSink<Uint8Array>,
  options: Parameters<typeof pumpFile>[2],
): Promise<void> {
  // Files in /proc claim a size of 0.
  if (path !== '-' && file && file.size > 0 && file.size < SMALL) {
    const buffer = spares.pop() ?? new Uint8Array(SMALL);
    try {
      const length = readStart(path, buffer);
      // A file that has grown to fill the buffer is read again, as a large one.
      if (length < SMALL) return await pumpSource(buffer.subarray(0, length), sink, options);
    } finally {
      spares.push(buffer);
    }
  }
  await pumpFile(path === '-' ? 0 : path, sink, options);
}

/** Reads as much of a file as fits, and says how much that is. */
function readStart(path: string, buffer: Uint8Array): number {
  const descriptor = openSync(path, 'r');
  try {
    let length = 0;
    for (let count = 1; count > 0 && length < buffer.length; length += count) {
      count = readSync(descriptor, buffer, length, buffer.length - length, null);
    }
    return length;
  } finally {
    closeSync(descriptor);
  }
}
