import {
  type ByteSink,
  type Codec,
  createScanner,
  decodeInto,
  type SchemeCodec,
  withGetters,
} from '@x/codec';
import { traitsOf } from '@x/encodings';
import { checkUtf8Run, isKernelScheme, type KernelScheme, transcodeRun } from '@x/kernels';
import {
  createEncodeSink,
  type ResolvedWriteOptions,
  restate,
  type WithTransliterated,
} from '@x/writer';
import { lineEndRewriterFor } from './line-ends.ts';

type Emit = (bytes: Uint8Array) => void;

/** The ways into one output from inputs in any encoding. They write no byte order mark. */
export interface Routes extends WithTransliterated {
  /** A sink for the input from `offset` on. */
  open(codec: Codec, offset: number): ByteSink;
  /** Writes the character that `transliterate` holds back. */
  flush(): void;
  end(): void;
  /** How many characters the output's encoding has replaced. */
  readonly replaced: number;
}

/**
 * Goes from bytes to bytes where both encodings run on the kernels, and otherwise through strings.
 * Whatever needs transliterating or the error policy of encoding goes through strings too.
 * `shield` goes before each step that holds on to a view of the kernels' memory while it emits.
 */
export function createRoutes(
  output: ResolvedWriteOptions,
  emit: Emit,
  shield: (step: Emit) => Emit,
): Routes {
  const { errors } = output;
  const send = shield(emit);
  const rewriter = lineEndRewriterFor(output.encoding, output.newline, send);
  const write = rewriter && rewriter !== send ? shield(rewriter) : send;
  const newline = rewriter ? 'keep' : output.newline;
  const encoder = createEncodeSink({ ...output, bom: false, newline }, write);
  const to = rewriter && !output.transliterate ? kernelSchemeOf(output.encoding) : undefined;
  /** UTF-16 units that went past the encoder, and so are missing from the index of its errors. */
  let bypassed = 0;

  function writeText(text: string): void {
    try {
      encoder.write(text);
    } catch (error) {
      throw restate(error, output, bypassed);
    }
  }

  function openBytesRoute(from: KernelScheme, to: KernelScheme, offset: number): ByteSink {
    const onlyChecks = from.name === 'utf-8' && to.name === 'utf-8';
    return createScanner(from, errors, offset, {
      take(bytes, start, end) {
        if (onlyChecks) {
          const stop = checkUtf8Run(bytes, start, end);
          if (stop > start) write(bytes.subarray(start, stop));
          return stop;
        }
        const run = transcodeRun(from, to, bytes, start, end);
        if (run) {
          bypassed += run.units;
          if (run.units > 0) write(run.output);
          return run.stop;
        }
        const { output: text, stop } = from.decodeRun(bytes, start, end);
        writeText(text);
        return stop;
      },
      replace: () => writeText('\uFFFD'),
    });
  }

  const routes: Omit<Routes, 'replaced' | 'transliterated'> = {
    open(codec, offset) {
      if (output.newline !== 'keep' && traitsOf(codec).ebcdic) {
        // NL is a line end too.
        return decodeInto(codec, errors, offset, (text) =>
          writeText(text.replaceAll('\x85', '\n')),
        );
      }
      const from = sourceSchemeOf(codec);
      if (from && to) return openBytesRoute(from, to, offset);
      return decodeInto(codec, errors, offset, writeText);
    },
    flush: encoder.flush,
    end: encoder.end,
  };
  return withGetters(routes, {
    replaced: () => encoder.replaced,
    transliterated: () => encoder.transliterated,
  });
}

/** The scheme of a codec that runs on the kernels. */
export function kernelSchemeOf(codec: Codec): KernelScheme | undefined {
  const { scheme } = codec as Partial<SchemeCodec>;
  return isKernelScheme(scheme) ? scheme : undefined;
}

/** The same for one input. Shift states are no obstacle there; in an output they are the encoder's. */
export function sourceSchemeOf(codec: Codec): KernelScheme | undefined {
  const fork = (codec as Partial<SchemeCodec>).scheme?.fork?.();
  return isKernelScheme(fork) ? fork : kernelSchemeOf(codec);
}
