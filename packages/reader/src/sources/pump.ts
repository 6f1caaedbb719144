import type { StreamSink, WaitOptions } from '@x/codec';
import { createInput, type Input } from './input.ts';
import { openSource, type Source } from './source.ts';

/** The options of `pumpFile`. */
export interface PumpOptions extends WaitOptions {
  /**
   * Awaited before the first chunk and after each step of the sink, even one that throws: the place
   * to write out what it has emitted, and to show progress. `size` is the whole input's, if known.
   */
  drain?: ((bytesRead: number, size: number | undefined) => void | Promise<void>) | undefined;
}

/**
 * Writes all of a source to a sink, and ends that. A live source that goes quiet flushes the sink.
 * @internal
 */
export async function pumpSource(
  source: Source,
  sink: StreamSink<Uint8Array>,
  options?: PumpOptions,
): Promise<void> {
  await pumpInput(createInput(openSource(source), options), sink, options?.drain);
}

/** The loop behind every read that wants all of its input. It closes the input. */
export async function pumpInput(
  input: Input,
  sink: StreamSink<Uint8Array>,
  drain: PumpOptions['drain'],
): Promise<void> {
  try {
    const { size } = await input.open();
    await drain?.(0, size);
    for (let offset = 0, ended = false; !ended; ) {
      const chunk = await input.read(offset);
      offset += chunk?.length ?? 0;
      ended = chunk?.length === 0;
      try {
        if (!chunk) sink.flush?.();
        else if (ended) sink.end();
        else sink.write(chunk);
      } catch (error) {
        throw input.withPath(error);
      } finally {
        await drain?.(offset, size);
      }
    }
  } finally {
    await input.close();
  }
}
