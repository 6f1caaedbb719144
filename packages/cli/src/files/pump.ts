import { readFileSync } from 'node:fs';
import type { StreamSink } from '@x/codec';
import { pumpSource } from '@x/reader';
import { pumpFile } from '@x/reader/node';
import type { Input } from './input.ts';

const SMALL = 1 << 18;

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
  const isSmall = path !== '-' && file !== undefined && file.size > 0 && file.size <= SMALL;
  if (isSmall) await pumpSource(readFileSync(path), sink, options);
  else await pumpFile(path === '-' ? 0 : path, sink, options);
}
