import { type Bytes, bytesOf, createTextCollector, type Sink, TextError } from '@x/codec';
import { createInput, type Input } from '../sources/input.ts';
import { pumpInput } from '../sources/pump.ts';
import { declaredBy, openSource, type Source } from '../sources/source.ts';
import { createTextSink } from './decoder.ts';
import type { Encodings } from './encodings.ts';
import { checkCount, checkOptions, type TextInfo, type WholeTextOptions } from './options.ts';

/** A whole text, and what it was read as. */
export interface TextResult extends TextInfo {
  text: string;
}

/** A sink that gathers a whole text, up to `maxBytes`. */
export interface WholeTextSink extends Sink<Uint8Array> {
  /** Refuses at once an input that is known to be too large. */
  expect(size: number | undefined): void;
  /** The result, after `end`. */
  result(): TextResult;
}

/** Creates the sink that all whole-text reads share. */
export function createWholeTextSink(
  encodings: Encodings,
  options?: WholeTextOptions,
  declared?: string,
): WholeTextSink {
  const { maxBytes = 2 ** 30 } = checkOptions(options);
  checkCount('maxBytes', maxBytes);
  const text = createTextCollector();
  const sink = createTextSink(encodings, options, text.push, declared);
  let total = 0;

  function expect(size = 0): void {
    if (size <= maxBytes) return;
    throw new TextError(
      'ERR_TOO_LARGE',
      `The input is over the limit of ${maxBytes} bytes for a whole text`,
      'Read it in pieces with readLines, readFileLines or openText, or raise maxBytes',
    );
  }

  // It has no flush: nobody sees the text early, so timing need not have a say in it.
  return {
    expect,
    write(chunk) {
      total += chunk.length;
      expect(total);
      sink.write(chunk);
    },
    end: sink.end,
    result: () => ({ text: text.take(), ...(sink.info as TextInfo) }),
  };
}

/** Writes bytes to a whole-text sink. */
export function decodeWith(
  encodings: Encodings,
  bytes: Bytes,
  options?: WholeTextOptions,
): TextResult {
  const sink = createWholeTextSink(encodings, options);
  options?.signal?.throwIfAborted();
  sink.write(bytesOf(bytes));
  sink.end();
  return sink.result();
}

/** Pumps a source into a whole-text sink. */
export async function readTextWith(
  encodings: Encodings,
  source: Source,
  options?: WholeTextOptions,
): Promise<TextResult> {
  const sink = createWholeTextSink(encodings, options, declaredBy(source));
  return readWhole(createInput(openSource(source), options), sink);
}

/** Pumps an input into a whole-text sink. */
export async function readWhole(input: Input, sink: WholeTextSink): Promise<TextResult> {
  try {
    await pumpInput(input, sink, (_, size) => sink.expect(size));
  } catch (error) {
    throw input.withPath(error);
  }
  return sink.result();
}
