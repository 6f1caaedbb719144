import {
  AmbiguousError,
  type ByteSink,
  type Codec,
  DecodeError,
  errorsOf,
  type OwnBytes,
  withGetters,
  withOwnViews,
} from '@x/codec';
import { type Label, traitsOf } from '@x/encodings';
import { createReadSink, type ReadOptions, type TextInfo } from '@x/reader';
import { encode, resolveWriteOptions, type WithTransliterated, type WriteOptions } from '@x/writer';
import { createKeepingSink } from './keep/sink.ts';
import { createRoutes } from './routes.ts';

/** The options of reading and of writing, with `from` and `to` in place of `encoding`. */
export interface TranscodeOptions
  extends Omit<ReadOptions, 'encoding'>,
    Omit<WriteOptions, 'encoding'> {
  /** What to assume with no byte order mark. Default `'auto'`. */
  from?: Label | Codec | undefined;
  /** Default `'utf-8'`. Under `'keep'` every byte stays, but for what `newline` and `bom` change. */
  to?: Label | 'keep' | Codec | undefined;
}

/** What the input was, and what became of its characters. */
export interface TranscodeInfo extends TextInfo {
  /** With `transliterate`: how many characters it has composed, or written in a plain form. */
  transliterated?: number;
}

/** The new bytes, and what the old ones were. */
export interface TranscodeResult extends TranscodeInfo {
  bytes: OwnBytes;
}

/** A transcoder that pushes its output to a callback. It emits all that precedes an error. */
export interface TranscodeSink extends ByteSink, WithTransliterated {
  /** Releases held lines that are complete and well-formed Unicode, as a decoder's does. */
  flush(): void;
  /** About the input, undefined until the first decision. `replaced` counts both directions. */
  readonly info: TranscodeInfo | undefined;
}

/**
 * The core of every transcoding call. `emit` gets views that it must copy or use up before it returns.
 */
export function createTranscodeSink(
  options: TranscodeOptions | undefined,
  emit: (bytes: Uint8Array) => void,
): TranscodeSink {
  errorsOf(options);
  if ((options as WriteOptions | undefined)?.encoding !== undefined && options?.to === undefined) {
    throw new TypeError('Transcoding takes the options from and to in place of encoding');
  }
  if (options?.to === 'keep')
    return createKeepingSink({ ...options, encoding: options.from }, withOwnViews(emit));
  const output = resolveWriteOptions({ ...options, encoding: options?.to });
  let mark = output.bom ? encode('', output) : undefined;

  function start(first: Uint8Array): void {
    // A U+FEFF that `keep` has left in the text is the mark already.
    const kept = !reader.info?.bom && mark?.every((byte, offset) => byte === first[offset]);
    if (mark && !kept) emit(mark);
    mark = undefined;
  }

  function send(bytes: Uint8Array): void {
    if (mark) start(bytes);
    emit(bytes);
  }

  const routes = createRoutes(output, send, (step) => withOwnViews(emit, step));
  const reader = createReadSink({ ...options, encoding: options?.from }, routes.open);
  const replaced = () => reader.replaced + routes.replaced;

  /** After bad input, `transliterate` or an output with shift states may still hold the last good character. */
  function read(step: () => void): void {
    try {
      step();
    } catch (error) {
      const isInput = error instanceof DecodeError || error instanceof AmbiguousError;
      if (isInput) routes.flush();
      if (isInput && traitsOf(output.encoding).stateful) routes.end();
      throw error;
    }
  }

  const sink: Omit<TranscodeSink, 'replaced' | 'transliterated' | 'info'> = {
    write: (chunk) => read(() => reader.write(chunk)),
    flush: () => read(() => reader.flush()),
    end() {
      read(() => reader.end());
      routes.end();
      start(new Uint8Array(0));
    },
  };
  return withGetters(sink, {
    replaced: () => replaced(),
    transliterated: () => routes.transliterated,
    info() {
      const counted = output.transliterate && { transliterated: routes.transliterated };
      return reader.info && { ...reader.info, replaced: replaced(), ...counted };
    },
  });
}
