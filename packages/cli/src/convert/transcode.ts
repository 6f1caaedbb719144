import { takesSharedViews } from '@x/codec';
import { countByte } from '@x/kernels';
import { createTranscodeSink } from '@x/transcode';
import type { FileOutput } from '@x/writer/node';
import { type Input, nameOf } from '../files/input.ts';
import { type ReadResult, read, warnOfChange } from '../files/read.ts';
import { note } from '../output/messages.ts';
import { counted } from '../output/printable.ts';
import { withCarriageReturns } from './carriage-returns.ts';
import { watchDeclarations } from './declaration.ts';
import { createGuard, type Stakes } from './guard.ts';
import { guardOutput } from './guarded-output.ts';
import type { Target } from './target.ts';
import { watchUnwritable } from './unwritable.ts';

/** How to read and how to write. */
export interface Conversion extends Stakes, Target {
  /** Finds an input's own target, which takes the place of this one. */
  targetOf?: (input: Input) => Promise<Target>;
  /** The output is to be kept, so it is worth a look for signs that it will be misread. */
  lasting: boolean;
  transliterate?: boolean;
  /** Takes the place of `createTranscodeSink`, to change the text on its way. */
  createSink?: typeof createTranscodeSink;
  /** Whether a file has to be rewritten in place at all. It is asked on every dry run too. */
  isNeeded?: (input: Input) => Promise<boolean>;
}

/** Converts one input into an output. */
export async function transcodeInput(
  input: Input,
  conversion: Conversion,
  output: FileOutput,
): Promise<ReadResult> {
  const { encoding: from, lasting, createSink = createTranscodeSink, ...options } = conversion;
  const { to } = options;
  const newline = options.newline === 'cr' ? 'lf' : options.newline;
  const guard = lasting ? createGuard(input, conversion) : undefined;
  const declarations = lasting ? watchDeclarations(input, conversion) : undefined;
  const guarded = guardOutput(input, output, guard, () => sink.info);
  // A sink that changes the text finds the place itself.
  const unwritable = conversion.createSink ? undefined : watchUnwritable(input, conversion, to);

  let line = 1;
  const onEncodingChange = guard ? guard.onEncodingChange : warnOfChange(input, () => line);

  function emit(bytes: Uint8Array): void {
    declarations?.write(bytes);
    const written = to === 'keep' ? (sink.info?.encoding as string) : to;
    guarded.push(options.newline === 'cr' ? withCarriageReturns(bytes, written) : bytes);
    // What is only shown is always UTF-8.
    if (!lasting) line += countByte(bytes, 0x0a);
  }

  const sink = createSink({ ...options, from, newline, onEncodingChange }, takesSharedViews(emit));
  function onChunk(chunk: Uint8Array): void {
    guarded.onChunk(chunk);
    unwritable?.onChunk(chunk);
  }
  const result = await guarded
    .around(read(input, conversion, sink, { ...guarded, onChunk }))
    .catch(unwritable?.rethrow);
  declarations?.end(result);
  if (sink.transliterated > 0) {
    note(`${nameOf(input)}: Transliterated ${counted(sink.transliterated, 'character')}.`);
  }
  return result;
}
