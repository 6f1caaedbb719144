import type { Codec, Decoder, Errors } from '../contract.ts';
import { DecodeError } from '../errors.ts';
import { MAX_RUN, type Scheme, schemeFor } from '../scheme.ts';
import type { ByteSink } from '../sink.ts';
import { collectText } from '../streams/collect.ts';
import { errorsOf } from '../support/arguments.ts';
import { batchText } from './batch.ts';
import { createScanner } from './scanner.ts';

type Emit = (text: string) => void;

/** Keyed by the method, since a caller's copy of a codec may keep the scheme but decode its own way. */
const schemes = /* @__PURE__ */ new WeakMap<Codec['createDecoder'], Scheme>();

/** The `createDecoder` method of a scheme's codec. */
export function decodersOf(scheme: Scheme): Codec['createDecoder'] {
  const createDecoder: Codec['createDecoder'] = (options) =>
    collectText((emit) => createSchemeSink(schemeFor({ scheme }), errorsOf(options), 0, emit));
  schemes.set(createDecoder, scheme);
  return createDecoder;
}

/** Runs a decoder over a whole input. */
export function decodeAll(decoder: Decoder, bytes: Uint8Array): string {
  return decoder.write(bytes) + decoder.end();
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
  const scheme = schemes.get(codec.createDecoder);
  return scheme
    ? createSchemeSink(schemeFor({ scheme }), errors, offset, emit)
    : createDecoderSink(codec.createDecoder({ errors }), offset, emit);
}

function createSchemeSink(scheme: Scheme, errors: Errors, offset: number, emit: Emit): ByteSink {
  return batchText(emit, (add) =>
    createScanner(scheme, errors, offset, {
      take(bytes, start, end) {
        const run = scheme.decodeRun(bytes, start, end);
        if (run.output) add(run.output);
        return run.stop;
      },
      replace: () => add('\uFFFD'),
    }),
  );
}

/** For a caller's own codec, of which only the `Decoder` contract is known. */
function createDecoderSink(decoder: Decoder, offset: number, emit: Emit): ByteSink {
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
      step(nothing); // A `Decoder` tells of damage only on its next call.
    },
    end: () => step(),
    get replaced() {
      return decoder.replaced;
    },
  };
}
