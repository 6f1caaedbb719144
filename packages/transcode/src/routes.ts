import {
  type ByteSink,
  type Codec,
  createScanner,
  decodeInto,
  EncodeError,
  type SchemeCodec,
} from '@x/codec';
import { isKernelScheme, type KernelScheme, transcodeRun } from '@x/kernels';
import { createEncodeSink, type ResolvedWriteOptions } from '@x/writer';

/** The ways into one output from inputs in any encoding. They write no byte order mark. */
export interface Routes {
  /** A sink for the input from `offset` on. */
  open(codec: Codec, offset: number): ByteSink;
  end(): void;
  /** How many characters the output's encoding has replaced. */
  readonly replaced: number;
}

/**
 * Goes from bytes to bytes where both encodings run on the kernels and line ends are kept, and
 * otherwise through strings. Whatever needs the error policy of encoding goes through strings too.
 */
export function createRoutes(
  output: ResolvedWriteOptions,
  emit: (bytes: Uint8Array) => void,
): Routes {
  const { errors } = output;
  const encoder = createEncodeSink({ ...output, bom: false }, emit);
  const to = output.newline === 'keep' ? kernelSchemeOf(output.encoding) : undefined;
  /** UTF-16 units that went past the encoder, and so are missing from the index of its errors. */
  let bypassed = 0;

  function writeText(text: string): void {
    try {
      encoder.write(text);
    } catch (error) {
      if (!(error instanceof EncodeError)) throw error;
      throw new EncodeError(error.encoding, error.index + bypassed, error.codePoint);
    }
  }

  function openBytesRoute(from: KernelScheme, to: KernelScheme, offset: number): ByteSink {
    return createScanner(from, errors, offset, {
      take(bytes, start, end) {
        const run = transcodeRun(from, to, bytes, start, end);
        if (run) {
          bypassed += run.units;
          if (run.units > 0) emit(run.output);
          return run.stop;
        }
        const { output: text, stop } = from.decodeRun(bytes, start, end);
        writeText(text);
        return stop;
      },
      replace: () => writeText('\uFFFD'),
    });
  }

  return {
    open(codec, offset) {
      const from = sourceSchemeOf(codec);
      if (from && to) return openBytesRoute(from, to, offset);
      return decodeInto(codec, errors, offset, writeText);
    },
    end: encoder.end,
    get replaced() {
      return encoder.replaced;
    },
  };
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
