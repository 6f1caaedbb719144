import { Transform, type TransformCallback } from 'node:stream';
import { bytesOf, isBytes } from '@x/bom';
import type { StreamSink } from '../sink.ts';
import { createIdleTimer, type WaitOptions } from './idle.ts';

/**
 * Turns a sink into a Node stream; what it emits must be the reader's to keep. Destroying a stream
 * drops its buffer, so an error waits until everything before it has been read. A string that is
 * written reaches the sink as UTF-8, unless `decodeStrings` is false.
 */
export function createSinkTransform<Sink extends StreamSink<Uint8Array> | StreamSink<string>>(
  open: (emit: (chunk: Uint8Array | string) => void) => Sink,
  options: WaitOptions = {},
  { decodeStrings = true }: { decodeStrings?: boolean } = {},
): Transform & { readonly info: Sink['info'] } {
  const sink = open((chunk) => stream.push(chunk, 'utf8'));
  const idle = createIdleTimer(options);
  const { signal } = options;
  let failure: Error | undefined;

  function attempt(step: () => void, done?: TransformCallback): void {
    idle.clear();
    if (failure) return;
    try {
      step();
    } catch (error) {
      failure = error as Error;
      failIfDrained();
      // A reader that asks for fixed sizes has to hear that the rest is all there will be.
      if (!stream.destroyed) process.nextTick(() => stream.emit('readable'));
      return;
    }
    done?.();
  }

  function failIfDrained(): void {
    if (failure && stream.readableLength === 0) stream.destroy(failure);
  }

  function onIdle(): void {
    // Input that is waiting for a slow reader is not a quiet source.
    if (stream.writableLength > 0) idle.start(onIdle);
    else attempt(() => sink.flush?.());
  }

  function abort(): void {
    stream.destroy(signal?.reason);
  }

  const stream: Transform = new Transform({
    decodeStrings,
    transform(chunk, _, done) {
      attempt(() => {
        sink.write(chunk);
        if (sink.flush && !stream.destroyed) idle.start(onIdle);
      }, done);
    },
    flush: (done) => attempt(() => sink.end(), done),
    destroy(error, done) {
      idle.clear();
      signal?.removeEventListener('abort', abort);
      done(error);
    },
  });
  stream.read = (size) => {
    const wanted = failure && size ? Math.min(size, stream.readableLength) : size;
    const chunk = Transform.prototype.read.call(stream, wanted);
    if (failure) process.nextTick(failIfDrained);
    return chunk;
  };
  // Node itself refuses an ArrayBuffer.
  for (const method of ['write', 'end'] as const) {
    stream[method] = (chunk?: unknown, ...rest: unknown[]) =>
      Reflect.apply(Transform.prototype[method], stream, [
        isBytes(chunk) ? bytesOf(chunk) : chunk,
        ...rest,
      ]);
  }
  if (signal?.aborted) abort();
  else signal?.addEventListener('abort', abort);

  return Object.defineProperty(stream, 'info', { get: () => sink.info }) as Transform & {
    info: Sink['info'];
  };
}
