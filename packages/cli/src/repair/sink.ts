import { AmbiguousError, DecodeError, decodeInto, EncodeError } from '@x/codec';
import { watchRepairs } from '@x/diagnose';
import { createReadSink } from '@x/reader';
import { createRepairer, type RepairResult } from '@x/repair';
import type { createTranscodeSink, TranscodeOptions } from '@x/transcode';
import { createEncodeSink } from '@x/writer';
import { followText } from '../convert/place.ts';
import { mayBeUnwritable, unwritableAt } from '../convert/unwritable.ts';

/** Transcodes as `createTranscodeSink` does, and repairs the text on the way. */
export function createRepairSink(
  options: TranscodeOptions | undefined = {},
  emit: (bytes: Uint8Array) => void,
): ReturnType<typeof createTranscodeSink> {
  const { from, to = 'utf-8', errors = 'throw', language } = options;
  const encoder = createEncodeSink({ ...options, encoding: to }, emit);
  const written = mayBeUnwritable(options, String(to)) ? followText() : undefined;
  let repairedLines = 0;
  let lastLine = 0;
  const repairer = watchRepairs(createRepairer({ language }), ({ line }) => {
    if (line > lastLine) repairedLines++;
    lastLine = line;
  });

  function send({ text, repairs }: RepairResult): void {
    // `ï»¿` was the byte order mark, and whether the output has one is for the flags to say.
    const hadMark = repairs[0]?.index === 0 && text.startsWith('\uFEFF');
    const piece = hadMark ? text.slice(1) : text;
    written?.write(piece);
    write(() => encoder.write(piece));
  }

  /** The place of a character that cannot be written is its place in the repaired text. */
  function write(step: () => void): void {
    try {
      step();
    } catch (error) {
      throw error instanceof EncodeError
        ? unwritableAt(written?.find(error.index), error, String(to))
        : error;
    }
  }

  const reader = createReadSink({ ...options, encoding: from }, (codec, offset) =>
    decodeInto(codec, errors, offset, (text) => send(repairer.write(text))),
  );

  /** What comes before bad input is written, as it is by a conversion. */
  function read(step: () => void): void {
    try {
      step();
    } catch (error) {
      if (error instanceof DecodeError || error instanceof AmbiguousError) finish();
      throw error;
    }
  }

  function finish(): void {
    send(repairer.end());
    write(() => encoder.end());
  }

  return {
    write: (chunk) => read(() => reader.write(chunk)),
    flush: () => read(() => reader.flush()),
    end() {
      read(() => reader.end());
      finish();
    },
    get replaced() {
      return reader.replaced + encoder.replaced;
    },
    get transliterated() {
      return encoder.transliterated;
    },
    get info() {
      return reader.info && { ...reader.info, replaced: this.replaced, repairedLines };
    },
  };
}
