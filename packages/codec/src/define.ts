import type { Decoder, Errors } from './contract.ts';
import { collectText } from './decode/decoder.ts';
import { createScanner } from './decode/scanner.ts';
import { createSchemeEncoder } from './encode/encoder.ts';
import { MAX_RUN, type Scheme, type SchemeCodec, schemeFor } from './scheme.ts';
import { checkBytes, checkText, errorsOf } from './support/arguments.ts';

/** Builds the whole `Codec` contract around a scheme. */
export function defineCodec(scheme: Scheme): SchemeCodec {
  const fresh = (): Scheme => schemeFor({ scheme });
  return {
    name: scheme.name,
    scheme,
    decode(bytes, options) {
      checkBytes(bytes);
      const errors = errorsOf(options);
      return scheme.decodeWhole?.(bytes) ?? decodeAll(createSchemeDecoder(fresh(), errors), bytes);
    },
    encode(text, options) {
      checkText(text);
      const errors = errorsOf(options);
      return scheme.encodeWhole?.(text) ?? createSchemeEncoder(fresh(), errors).end(text);
    },
    createDecoder: (options) => createSchemeDecoder(fresh(), errorsOf(options)),
    createEncoder: (options) => createSchemeEncoder(fresh(), errorsOf(options)),
  };
}

/** Runs a decoder over a whole input. */
export function decodeAll(decoder: Decoder, bytes: Uint8Array): string {
  return decoder.write(bytes) + decoder.end();
}

function createSchemeDecoder(scheme: Scheme, errors: Errors): Decoder {
  return collectText((emit) => {
    // Dense damage makes tiny pieces. Joined in batches, they do not each cost a rope node.
    let pieces: string[] = [];
    let length = 0;
    function add(piece: string): void {
      pieces.push(piece);
      length += piece.length;
      if (length >= MAX_RUN / 8) flush();
    }
    function flush(): void {
      const text = pieces.length === 1 ? pieces[0] : pieces.join('');
      pieces = [];
      length = 0;
      emit(text);
    }
    const scanner = createScanner(scheme, errors, 0, {
      take(bytes, start, end) {
        const run = scheme.decodeRun(bytes, start, end);
        if (run.output) add(run.output);
        return run.stop;
      },
      replace: () => add('\uFFFD'),
    });
    return {
      write(chunk) {
        try {
          scanner.write(chunk);
        } finally {
          flush();
        }
      },
      end() {
        scanner.end();
        flush();
      },
      get replaced() {
        return scanner.replaced;
      },
    };
  });
}
