import { decodeInto, TextError } from '@x/codec';
import { detect } from '@x/detect';
import { createReadSink, type ReadSink, type TextInfo } from '@x/reader';
import { pumpFile } from '@x/reader/node';
import { Skip } from './failures.ts';
import { type Input, nameOf } from './inputs.ts';
import { warn } from './messages.ts';
import { counted, percent } from './printable.ts';
import { advanceProgress } from './progress.ts';
import type { ReadSettings } from './settings.ts';

/** A weaker guess gets a warning. */
export const SURE = 0.9;

/** What an input is poured into. */
export type Sink = Pick<ReadSink, 'write' | 'flush' | 'end' | 'info'>;

/** What an input turned out to be. */
export interface ReadResult extends TextInfo {
  bytes: number;
}

/**
 * Pours an input into a sink, awaiting `drain` after each step. A binary file that the user did not
 * name is a `Skip`, even under `--from`, with which the reader takes any bytes for text.
 */
export async function pour(
  input: Input,
  settings: ReadSettings,
  sink: Sink,
  drain?: () => void | Promise<void>,
): Promise<ReadResult> {
  let bytes = 0;
  const screened = {
    write(chunk: Uint8Array) {
      const unscreened = bytes === 0 && input.found && settings.encoding;
      if (unscreened && detect(chunk, { partial: true }).encoding === null)
        throw new Skip('binary');
      bytes += chunk.length;
      advanceProgress(chunk.length);
      sink.write(chunk);
    },
    flush: () => sink.flush(),
    end: () => sink.end(),
  };
  try {
    await pumpFile(input.path === '-' ? 0 : input.path, screened, {
      signal: settings.signal,
      drain,
    });
  } catch (error) {
    const binary = error instanceof TextError && error.code === 'ERR_BINARY' && !sink.info;
    throw binary && input.found ? new Skip('binary') : error;
  } finally {
    advanceProgress(Math.max(0, (input.file?.size ?? 0) - bytes));
  }
  return { ...(sink.info as TextInfo), bytes };
}

/** Like `pour`, and warns of all that may make the text wrong: a weak guess, and replacements. */
export async function read(
  input: Input,
  settings: ReadSettings,
  sink: Sink,
  drain?: () => void | Promise<void>,
): Promise<ReadResult> {
  let doubted: string | undefined;
  const result = await pour(input, settings, sink, () => {
    // Before the text is written, as the reader of a pipe may not wait for its end.
    const { info } = sink;
    if (info && info.confidence < SURE && info.encoding !== doubted) {
      doubted = info.encoding;
      warnOfGuess(input, info);
    }
    return drain?.();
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
  const sink = createReadSink(settings, (codec, offset) => decodeInto(codec, errors, offset, take));
  return read(input, settings, sink, drain);
}

/** Says that an input was read by a weak guess. */
export function warnOfGuess(input: Input, { encoding, confidence }: TextInfo): void {
  warn(
    `${nameOf(input)}: Read as ${encoding}, a guess of ${percent(confidence)}. Name the encoding with --from; utf detect --all shows the likely ones.`,
  );
}
