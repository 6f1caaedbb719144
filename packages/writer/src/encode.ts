import { bomFor, type UnicodeEncoding } from '@x/bom';
import {
  type Codec,
  concatBytes,
  defineCodec,
  type Encoder,
  type SchemeCodec,
  startWith,
} from '@x/codec';
import { withNewline } from './newline.ts';
import { type ResolvedWriteOptions, resolveWriteOptions, type WriteOptions } from './options.ts';

/** An encoder that pushes its bytes to a callback. It emits all that precedes an error. */
export interface EncodeSink {
  write(text: string): void;
  end(): void;
  /** How many characters have become U+FFFD or `?`. */
  readonly replaced: number;
}

/** The bytes of a whole text. */
export function encode(text: string, options?: WriteOptions): Uint8Array {
  const resolved = resolveWriteOptions(options);
  if (resolved.newline !== 'keep') {
    const encoder = createEncoder(resolved);
    return concatBytes([encoder.write(text), encoder.end()]);
  }
  const bytes = resolved.encoding.encode(text, resolved);
  return resolved.bom ? concatBytes([markOf(resolved), bytes]) : bytes;
}

/** An encoder for text in chunks, which may be cut inside a surrogate pair or a CRLF. */
export function createEncoder(options?: WriteOptions): Encoder {
  const resolved = resolveWriteOptions(options);
  const { encoding, newline, errors } = resolved;
  return startWith(markOf(resolved), withNewline(newline, encoding.createEncoder({ errors })));
}

/**
 * The same as `createEncoder`, without a copy of the output: `emit` gets views that it must copy or
 * write out before it returns, and it must not use a codec itself.
 */
export function createEncodeSink(
  options: WriteOptions | undefined,
  emit: (bytes: Uint8Array) => void,
): EncodeSink {
  const resolved = resolveWriteOptions(options);
  let mark = resolved.bom ? markOf(resolved) : undefined;
  function send(bytes: Uint8Array): void {
    if (mark) emit(mark);
    mark = undefined;
    if (bytes.length > 0) emit(bytes);
  }
  const encoder = createEncoder({
    ...resolved,
    encoding: divert(resolved.encoding, send),
    bom: false,
  });
  return {
    write: (text) => send(encoder.write(text)),
    end: () => send(encoder.end()),
    get replaced() {
      return encoder.replaced;
    },
  };
}

function markOf({ encoding, bom }: ResolvedWriteOptions): Uint8Array {
  return bom ? bomFor(encoding.name as UnicodeEncoding) : new Uint8Array(0);
}

/** A codec for one text, which hands each run to `emit` where `codec` would gather them. */
function divert(codec: Codec | SchemeCodec, emit: (bytes: Uint8Array) => void): Codec {
  if (!('scheme' in codec)) return codec;
  const scheme = codec.scheme.fork?.() ?? codec.scheme;
  const nothing = new Uint8Array(0);
  return defineCodec({
    name: codec.name,
    decodeRun: scheme.decodeRun,
    damageLength: scheme.damageLength,
    encodeRun(text, start, end) {
      const { output, stop } = scheme.encodeRun(text, start, end);
      if (stop > start) emit(output);
      return { output: nothing, stop };
    },
    finish: () => scheme.finish?.() ?? nothing,
  });
}
