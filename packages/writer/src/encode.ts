import { bomFor, type UnicodeEncoding } from '@x/bom';
import { concatBytes, type Encoder, type EncodeSink, encodeInto, startWith } from '@x/codec';
import { withNewline } from './newline.ts';
import { type ResolvedWriteOptions, resolveWriteOptions, type WriteOptions } from './options.ts';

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
  const { encoding, newline, errors } = resolved;
  let mark = resolved.bom ? markOf(resolved) : undefined;
  function send(bytes?: Uint8Array): void {
    if (mark) emit(mark);
    mark = undefined;
    if (bytes?.length) emit(bytes);
  }
  const sink = withNewline(newline, encodeInto(encoding, errors, send));
  return {
    write(text) {
      sink.write(text);
      send();
    },
    end() {
      sink.end();
      send();
    },
    get replaced() {
      return sink.replaced;
    },
  };
}

function markOf({ encoding, bom }: ResolvedWriteOptions): Uint8Array {
  return bom ? bomFor(encoding.name as UnicodeEncoding) : new Uint8Array(0);
}
