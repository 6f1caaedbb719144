import type { Codec, Decoder, Errors } from '../contract.ts';
import { DecodeError, TextError } from '../errors.ts';
import { MAX_RUN } from '../scheme.ts';
import { checkBytes } from '../support/arguments.ts';

/**
 * The inner shape of every decoding step. A sink pushes its output to a callback and then throws at
 * once on damage, so sinks stack without any of them having to hold an error back.
 */
export interface ByteSink {
  /** Must copy whatever it keeps of `chunk`. */
  write(chunk: Uint8Array): void;
  end(): void;
  readonly replaced: number;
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

/** Turns a sink into a `Decoder`, which returns the good text first and throws on the next call. */
export function collectText(open: (emit: (text: string) => void) => ByteSink): Decoder {
  let text = '';
  const sink = open((piece) => {
    text = appendText(text, piece);
  });
  const collect = holdErrors(() => {
    const collected = text;
    text = '';
    return collected;
  });
  return {
    write(chunk) {
      checkBytes(chunk);
      return collect(() => sink.write(chunk));
    },
    end: () => collect(() => sink.end(), true),
    get replaced() {
      return sink.replaced;
    },
  };
}

/**
 * Turns any codec into a sink that emits pieces of about 32 Ki units at most. `offset` is the place
 * of its first byte in the whole input, from which errors count.
 */
export function decodeInto(
  codec: Codec,
  errors: Errors,
  offset: number,
  emit: (text: string) => void,
): ByteSink {
  const decoder = codec.createDecoder({ errors });
  const nothing = new Uint8Array(0);
  function step(chunk?: Uint8Array): void {
    try {
      const text = chunk ? decoder.write(chunk) : decoder.end();
      if (text) emit(text);
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      throw new DecodeError(error.code, error.encoding, offset + error.offset, error.bytes);
    }
  }
  return {
    write(chunk) {
      for (let start = 0; start < chunk.length; start += MAX_RUN) {
        step(chunk.subarray(start, start + MAX_RUN));
      }
      step(nothing); // Raises an error that the decoder has held back.
    },
    end: () => step(),
    get replaced() {
      return decoder.replaced;
    },
  };
}

/** Joins two strings, or throws `ERR_TOO_LARGE` past the longest string of this runtime. */
export function appendText(text: string, piece: string): string {
  try {
    return text + piece;
  } catch {
    throw new TextError(
      'ERR_TOO_LARGE',
      `The text is too long for one string after ${text.length} units`,
      'Read it in pieces with readLines, readFileLines or createDecoder',
    );
  }
}
