import type { Codec, Encoder, Errors } from '../contract.ts';
import { EncodeError } from '../errors.ts';
import { MAX_RUN, MIN_RUN, type Scheme, type SchemeCodec, schemeFor } from '../scheme.ts';
import type { EncodeSink } from '../sink.ts';
import { checkText } from '../support/arguments.ts';
import { createByteCollector } from '../support/bytes.ts';
import { withGetters } from '../support/getters.ts';
import { beforeHalfPair, isSurrogate } from '../support/surrogates.ts';

/**
 * Turns any codec into a sink. `emit` gets views that it must copy or write out before it returns,
 * and it must not use a codec itself.
 */
export function encodeInto(
  codec: Codec | SchemeCodec,
  errors: Errors,
  emit: (bytes: Uint8Array) => void,
): EncodeSink {
  if ('scheme' in codec) {
    return createSchemeSink(schemeFor(codec), errors, emit);
  }
  const encoder = codec.createEncoder({ errors });
  return {
    write: (text) => emit(encoder.write(text)),
    end: () => emit(encoder.end()),
    get replaced() {
      return encoder.replaced;
    },
  };
}

/** An encoder that can also take the last chunk and end in one step, which saves a copy. */
export function createSchemeEncoder(
  scheme: Scheme,
  errors: Errors,
): Encoder & { end(text?: string): Uint8Array } {
  const output = createByteCollector();
  const sink = createSchemeSink(scheme, errors, output.push);
  return {
    write(text) {
      sink.write(text);
      return output.take();
    },
    end(text?: string) {
      sink.end(text);
      return output.take();
    },
    get replaced() {
      return sink.replaced;
    },
  };
}

/** The one home of cut surrogate pairs, indexes and the error policy of encoding. */
function createSchemeSink(
  scheme: Scheme,
  errors: Errors,
  emit: (bytes: Uint8Array) => void,
): EncodeSink & { end(text?: string): void } {
  let held = '';
  let index = 0;
  let window = MAX_RUN;
  let replaced = 0;
  let failure: EncodeError | undefined;

  function encodeRun(text: string, start: number, end: number): number {
    const run = scheme.encodeRun(text, start, end);
    if (run.stop > start) emit(run.output);
    return run.stop;
  }

  function substitute(codePoint: number, at: number): void {
    if (errors === 'throw') {
      failure = new EncodeError(scheme.name, index + at, codePoint);
      // UTF-7 may hold some bits of the character before.
      if (scheme.finish) emit(scheme.finish());
      throw failure;
    }
    const lone = isSurrogate(codePoint);
    if (!lone || encodeRun('\uFFFD', 0, 1) === 0) encodeRun('?', 0, 1);
    replaced++;
    window = MIN_RUN;
  }

  function encode(chunk: string, last: boolean): void {
    checkText(chunk);
    if (failure) throw failure;
    const text = held + chunk;
    const length = last ? text.length : beforeHalfPair(text);
    let start = 0;
    while (start < length) {
      const end = start + window < length ? beforeHalfPair(text, start + window) : length;
      start = encodeRun(text, start, end);
      if (start < end) {
        const codePoint = text.codePointAt(start) as number;
        substitute(codePoint, start);
        start += codePoint > 0xffff ? 2 : 1;
      } else {
        window = Math.min(2 * window, MAX_RUN);
      }
    }
    held = text.slice(length);
    index += length;
    if (last && scheme.finish) emit(scheme.finish());
  }

  const sink = {
    write: (text: string) => encode(text, false),
    end: (text: string = '') => encode(text, true),
  };
  return withGetters(sink, { replaced: () => replaced });
}
