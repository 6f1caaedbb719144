import { type Bytes, bytesOf } from '@x/bom';
import type { Decoder } from '../contract.ts';
import { TextError } from '../errors.ts';
import type { ByteSink, StreamSink } from '../sink.ts';
import { createTextCollector } from '../support/text.ts';

/** A sink whose steps return their output. */
export interface CollectingSink<Output, Info> {
  write(chunk: Bytes): Output;
  flush(): Output;
  end(): Output;
  readonly replaced: number;
  readonly info: Info;
}

/**
 * Makes the steps of a sink return their output, which `take` hands over. A step that meets a
 * `TextError` returns what came before it, and every later step throws. The `last` throws at once.
 */
export function holdErrors<Output>(
  take: () => Output,
): (step: () => void, last?: boolean) => Output {
  let failure: TextError | undefined;
  return (step, last) => {
    if (failure) throw failure;
    try {
      step();
    } catch (error) {
      if (!(error instanceof TextError)) throw error;
      failure = error;
      if (last) throw error;
    }
    return take();
  };
}

/** Puts `holdErrors` around each step of a sink. `take` hands over what the sink has emitted. @internal */
export function collectOutput<Output, Sink extends ByteSink & StreamSink<Uint8Array>>(
  sink: Sink,
  take: () => Output,
): CollectingSink<Output, Sink['info']> {
  const collect = holdErrors(take);
  return {
    write(chunk) {
      const bytes = bytesOf(chunk);
      return collect(() => sink.write(bytes));
    },
    flush: () => collect(() => sink.flush?.()),
    end: () => collect(() => sink.end(), true),
    get replaced() {
      return sink.replaced;
    },
    get info() {
      return sink.info;
    },
  };
}

/** Turns a sink into a `Decoder`, which returns the good text first and throws on the next call. */
export function collectText(open: (emit: (text: string) => void) => ByteSink): Decoder<Bytes> {
  const text = createTextCollector();
  return collectOutput(open(text.push), text.take);
}
