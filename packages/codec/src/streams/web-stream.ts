import { webStreams } from '@x/bom';
import type { StreamSink } from '../sink.ts';
import { createIdleTimer, type WaitOptions } from './idle.ts';

/**
 * Turns a sink into a Web stream; what it emits must be the reader's to keep. A plain
 * `TransformStream` drops its queue on an error, so this one has two sides of its own, which hand
 * over everything before an error first.
 */
export function createSinkStream<Input, Output, Sink extends StreamSink<Input>>(
  open: (emit: (chunk: Output) => void) => Sink & StreamSink<Input>,
  options: WaitOptions = {},
): TransformStream<Input, Output> & { readonly info: Sink['info'] } {
  const sink = open((chunk) => output.enqueue(chunk));
  const idle = createIdleTimer(options);
  const { signal } = options;
  const { ReadableStream, TransformStream, WritableStream } = webStreams();
  let output: Pick<ReadableStreamDefaultController<Output>, 'desiredSize' | 'enqueue' | 'error'>;
  let input: WritableStreamDefaultController;
  let failure: { error: unknown } | undefined;
  let resume: (() => void) | undefined;

  const isDrained = (): boolean => (output.desiredSize ?? 0) >= 0;

  function stop(): void {
    idle.clear();
    signal?.removeEventListener('abort', abort);
  }

  function fail(error: unknown): void {
    failure ??= { error };
    stop();
    input.error(error);
    if (isDrained()) output.error(error);
    resume?.();
  }

  function abort(): void {
    output.error(signal?.reason);
    fail(signal?.reason);
  }

  function attempt(step: () => void): void {
    if (failure) return;
    try {
      step();
    } catch (error) {
      fail(error);
    }
  }

  const flush = (): void => attempt(() => sink.flush?.());

  function write(chunk: Input): void {
    attempt(() => sink.write(chunk));
    if (failure) throw failure.error;
    if (sink.flush) idle.start(flush);
  }

  function end(): void {
    stop();
    attempt(() => sink.end());
    if (failure) throw failure.error;
  }

  const readable = new ReadableStream<Output>(
    {
      start(controller) {
        output = controller;
      },
      pull: () => (failure ? output.error(failure.error) : resume?.()),
      cancel: fail,
    },
    { highWaterMark: 0 },
  );
  const writable = new WritableStream<Input>({
    start(controller) {
      input = controller;
    },
    async write(chunk) {
      idle.clear();
      if (!isDrained()) {
        await new Promise<void>((resolve) => {
          resume = resolve;
        });
      }
      write(chunk);
    },
    close() {
      end();
      (output as ReadableStreamDefaultController).close();
    },
    abort(reason) {
      flush();
      fail(reason);
    },
  });
  if (signal?.aborted) abort();
  else signal?.addEventListener('abort', abort);

  // A transfer to a worker takes a TransformStream's inner sides, whatever its properties say.
  const transferable = new TransformStream<Input, Output>({
    transform(chunk, controller) {
      output = controller;
      write(chunk);
    },
    flush(controller) {
      output = controller;
      end();
    },
  });

  return Object.defineProperties(transferable, {
    readable: { value: readable },
    writable: { value: writable },
    info: { get: () => sink.info },
  }) as ReturnType<typeof createSinkStream<Input, Output, Sink>>;
}
