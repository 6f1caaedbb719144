import { decodeInto, TextError } from '@x/codec';
import { type Detection, describeChange, detect, type EncodingChange } from '@x/detect';
import { createLineCounter } from '@x/diagnose';
import { createReadSink, type ReadSink, type TextInfo } from '@x/reader';
import type { ReadSettings } from '../arguments/settings.ts';
import { Skip } from '../output/failures.ts';
import { warn } from '../output/messages.ts';
import { counted, percent } from '../output/printable.ts';
import { advanceProgress } from '../output/progress.ts';
import { type Input, nameOf } from './input.ts';
import { pump } from './pump.ts';

/** A weaker guess gets a warning. */
export const SURE = 0.9;

/** What an input is fed to. */
export type Sink = Pick<ReadSink, 'write' | 'flush' | 'end' | 'info'>;

/** What is called while an input is read. */
export interface Hooks {
  /** Sees each chunk before the sink does. */
  onChunk?: ((chunk: Uint8Array) => void) | undefined;
  /** The caller tells text from binary data by itself. */
  judgesBinary?: boolean | undefined;
  /** Awaited after each step of the sink. */
  drain?: (() => void | Promise<void>) | undefined;
}

/** What an input turned out to be. */
export interface ReadResult extends TextInfo {
  bytes: number;
  /** From `utf repair`. */
  repairedLines?: number;
}

/**
 * Feeds an input to a sink. A binary file that the user did not name is a `Skip`, even under
 * `--from`, with which the reader takes any bytes for text.
 */
export async function feed(
  input: Input,
  settings: ReadSettings,
  sink: Sink,
  { onChunk, drain, judgesBinary }: Hooks = {},
): Promise<ReadResult> {
  const skipsBinary = input.found || input.skipsBinary;
  let bytes = 0;
  const screened = {
    write(chunk: Uint8Array) {
      const unscreened = bytes === 0 && skipsBinary && settings.encoding && !judgesBinary;
      if (unscreened && detect(chunk, { partial: true }).encoding === null)
        throw new Skip('binary');
      bytes += chunk.length;
      advanceProgress(chunk.length);
      onChunk?.(chunk);
      sink.write(chunk);
    },
    flush: () => sink.flush(),
    end: () => sink.end(),
  };
  try {
    await pump(input, screened, { signal: settings.signal, drain });
  } catch (error) {
    const binary = error instanceof TextError && error.code === 'ERR_BINARY' && !sink.info;
    throw binary && skipsBinary ? new Skip('binary') : error;
  } finally {
    advanceProgress(Math.max(0, (input.file?.size ?? 0) - bytes));
  }
  return { ...(sink.info as TextInfo), bytes };
}

/** Like `feed`, and warns of all that may make the text wrong: a weak guess, and replacements. */
export async function read(
  input: Input,
  settings: ReadSettings,
  sink: Sink,
  { drain, ...hooks }: Hooks,
): Promise<ReadResult> {
  let doubted: string | undefined;
  const result = await feed(input, settings, sink, {
    ...hooks,
    drain() {
      // Not left to the end, for which the reader of a pipe may not wait.
      const { info } = sink;
      if (info && isWeakButTaken(info, settings) && info.encoding !== doubted) {
        doubted = info.encoding;
        warnOfGuess(input, info);
      }
      return drain?.();
    },
  });
  if (result.replaced > 0) {
    warn(`${nameOf(input)}: Replaced ${counted(result.replaced, 'character')}.`);
  }
  return result;
}

/** Like `read`, for a command that wants the text, in pieces. */
export function readPieces(
  input: Input,
  settings: ReadSettings,
  take: (text: string) => void,
  drain?: () => void | Promise<void>,
): Promise<ReadResult> {
  const { errors = 'throw' } = settings;
  const lines = createLineCounter();
  const onEncodingChange = warnOfChange(input, () => lines.position.line);
  const sink = createReadSink({ ...settings, onEncodingChange }, (codec, offset) =>
    decodeInto(codec, errors, offset, (text) => {
      lines.write(text);
      take(text);
    }),
  );
  return read(input, settings, sink, { drain });
}

/** An `onEncodingChange` that warns of the first change. `lineNow` is how far the text has got. */
export function warnOfChange(
  input: Input,
  lineNow?: () => number,
): (change: EncodingChange) => void {
  let warned = false;
  return (change) => {
    if (warned) return;
    warned = true;
    const place = lineNow ? `Line ${lineNow()}` : 'A part';
    warn(
      `${nameOf(input)}: ${place} is in another encoding, and is garbled: ${describeChange(change)}. Pass --mixed to read each line in its own.`,
    );
  };
}

/** Says that an input was read by a weak guess. */
export function warnOfGuess(
  input: Input,
  { encoding, confidence }: Pick<Detection, 'encoding' | 'confidence'>,
): void {
  warn(
    `${nameOf(input)}: Read as ${encoding}, a guess of ${percent(confidence)}. Name the encoding with --from; utf detect --all shows the likely ones.`,
  );
}

/** A guess that is refused gets an error, and needs no warning too. */
function isWeakButTaken({ confidence }: TextInfo, { minConfidence }: ReadSettings): boolean {
  return confidence < SURE && confidence >= minConfidence;
}
