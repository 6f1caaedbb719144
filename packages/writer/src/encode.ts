import { bomFor, type UnicodeEncoding } from '@x/bom';
import {
  concatBytes,
  createByteCollector,
  type Encoder,
  type EncodeSink,
  encodeInto,
  withOwnViews,
} from '@x/codec';
import { withNewline } from './newline.ts';
import { type ResolvedWriteOptions, resolveWriteOptions, type WriteOptions } from './options.ts';
import { restate } from './substitutes/advice.ts';
import { withRespelling } from './substitutes/respell.ts';
import { createTransliterator } from './substitutes/transliterator.ts';

/** What a writing call counts beside `replaced`. */
export interface WithTransliterated {
  /** How many characters `transliterate` has composed, or written in a plain form. */
  readonly transliterated: number;
}

/** The bytes of a whole text. */
export function encode(text: string, options?: WriteOptions): Uint8Array {
  const resolved = resolveWriteOptions(options);
  if (resolved.newline !== 'keep' || resolved.transliterate) {
    const encoder = createEncoder(resolved);
    return concatBytes([encoder.write(text), encoder.end()]);
  }
  try {
    const bytes = withRespelling(resolved.encoding).encode(text, resolved);
    return resolved.bom ? concatBytes([markOf(resolved), bytes]) : bytes;
  } catch (error) {
    throw restate(error, resolved);
  }
}

/** An encoder for text in chunks, which may be cut anywhere: in a surrogate pair, a CRLF or before a mark. */
export function createEncoder(options?: WriteOptions): Encoder & WithTransliterated {
  const output = createByteCollector();
  const sink = createEncodeSink(options, output.push);
  return {
    write(text) {
      sink.write(text);
      return output.take();
    },
    end() {
      sink.end();
      return output.take();
    },
    get replaced() {
      return sink.replaced;
    },
    get transliterated() {
      return sink.transliterated;
    },
  };
}

/**
 * The same as `createEncoder`, in reused memory: `emit` gets views that it must copy or use up before
 * it returns. `flush` writes the last character, which `transliterate` holds back in case a mark follows.
 */
export function createEncodeSink(
  options: WriteOptions | undefined,
  emit: (bytes: Uint8Array) => void,
): EncodeSink & WithTransliterated & { flush(): void } {
  const resolved = resolveWriteOptions(options);
  const { newline, errors } = resolved;
  let mark = resolved.bom ? markOf(resolved) : undefined;
  function send(bytes?: Uint8Array): void {
    if (mark) emit(mark);
    mark = undefined;
    if (bytes?.length) emit(bytes);
  }

  const codec = withRespelling(resolved.encoding);
  const encoder = encodeInto(codec, errors, withOwnViews(emit, send));
  const transliterator = resolved.transliterate
    ? createTransliterator(codec, errors, encoder)
    : undefined;
  const sink = withNewline(newline, transliterator ?? encoder);
  let failure: unknown;

  function step(work: () => void): void {
    try {
      work();
    } catch (error) {
      const restated = restate(error, resolved);
      if (restated === error) throw error;
      failure ??= restated;
      throw failure;
    }
    send();
  }

  return {
    write: (text) => step(() => sink.write(text)),
    flush: () => step(() => sink.flush?.()),
    end: () => step(() => sink.end()),
    get replaced() {
      return encoder.replaced;
    },
    get transliterated() {
      return transliterator?.transliterated ?? 0;
    },
  };
}

function markOf({ encoding, bom }: ResolvedWriteOptions): Uint8Array {
  return bom ? bomFor(encoding.name as UnicodeEncoding) : new Uint8Array(0);
}
