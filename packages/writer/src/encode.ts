import { bomFor, type UnicodeEncoding } from '@x/bom';
import {
  concatBytes,
  createByteCollector,
  type Encoder,
  type EncodeSink,
  encodeInto,
  withGetters,
  withOwnViews,
} from '@x/codec';
import { withNewline } from './newline.ts';
import type { ResolvedWriteOptions } from './options.ts';
import { restate } from './substitutes/advice.ts';
import { withRespelling } from './substitutes/respell.ts';
import { createTransliterator } from './substitutes/transliterator.ts';

/** What a writing call counts beside `replaced`. */
export interface WithTransliterated {
  /** How many characters `transliterate` has composed, or written in a plain form. */
  readonly transliterated: number;
}

/** The bytes of a whole text. */
export function encodeWith(resolved: ResolvedWriteOptions, text: string): Uint8Array {
  if (resolved.newline !== 'keep' || resolved.transliterate) {
    const encoder = encoderWith(resolved);
    return concatBytes([encoder.write(text), encoder.end()]);
  }
  try {
    const bytes = withRespelling(resolved.encoding).encode(text, resolved);
    return resolved.bom ? concatBytes([markOf(resolved), bytes]) : bytes;
  } catch (error) {
    throw restate(error, resolved);
  }
}

/** An encode sink as an encoder. */
export function encoderWith(resolved: ResolvedWriteOptions): Encoder & WithTransliterated {
  const output = createByteCollector();
  const sink = encodeSinkWith(resolved, output.push);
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

/** The core of every write. See `createEncodeSink`. */
export function encodeSinkWith(
  resolved: ResolvedWriteOptions,
  emit: (bytes: Uint8Array) => void,
): EncodeSink & WithTransliterated & { flush(): void } {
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

  const steps = {
    write: (text: string) => step(() => sink.write(text)),
    flush: () => step(() => sink.flush?.()),
    end: () => step(() => sink.end()),
  };
  return withGetters(steps, {
    replaced: () => encoder.replaced,
    transliterated: () => transliterator?.transliterated ?? 0,
  });
}

function markOf({ encoding, bom }: ResolvedWriteOptions): Uint8Array {
  return bom ? bomFor(encoding.name as UnicodeEncoding) : new Uint8Array(0);
}
