import { isAscii } from 'node:buffer';
import { sniffBom } from '@x/bom';
import { createByteCollector } from '@x/codec';
import { isUtf8BeyondAscii } from '@x/detect';
import { getCodec, traitsOf } from '@x/encodings';
import { countByte } from '@x/kernels';
import { createTranscodeSink } from '@x/transcode';
import type { FileOutput } from '@x/writer/node';
import type { ReadSettings } from '../arguments/settings.ts';
import { type Input, nameOf } from '../files/input.ts';
import { type ReadResult, read, warnOfChange } from '../files/read.ts';
import { warn } from '../output/messages.ts';
import { withCarriageReturns } from './carriage-returns.ts';
import { staleDeclaration } from './declaration.ts';
import type { Target } from './target.ts';

/** How to read and how to write. */
export interface Conversion extends ReadSettings, Target {
  /** Finds an input's own target, which takes the place of this one. */
  targetOf?: (input: Input) => Promise<Target>;
  /** The output is to be kept, so it is worth a look for signs that it will be misread. */
  lasting: boolean;
}

/** How much of the start is looked at. */
const HEAD = 16384;

/** Converts one input into an output. */
export async function transcodeInput(
  input: Input,
  conversion: Conversion,
  output: FileOutput,
): Promise<ReadResult> {
  const { encoding: from, lasting, ...options } = conversion;
  const { to } = options;
  const keeps = to === 'keep';
  const newline = options.newline === 'cr' ? 'lf' : options.newline;
  const head = createByteCollector();
  let room = lasting ? HEAD : 0;
  let suspect = lasting && !keeps && from !== undefined && !traitsOf(from).form;

  let line = 1;
  // What is only shown, always as UTF-8, gets a warning. So does an encoding that the user named.
  const warns = !keeps && (!lasting || from !== undefined);
  const onEncodingChange = warns
    ? warnOfChange(input, lasting ? undefined : () => line)
    : undefined;

  const sink = createTranscodeSink({ ...options, from, newline, onEncodingChange }, (bytes) => {
    if (room > 0) head.push(bytes.subarray(0, room));
    room -= bytes.length;
    const written = keeps ? (sink.info?.encoding as string) : to;
    output.push(options.newline === 'cr' ? withCarriageReturns(bytes, written) : bytes);
    if (!lasting) line += countByte(bytes, 0x0a);
  });
  function onChunk(chunk: Uint8Array): void {
    if (!suspect || isAscii(chunk)) return;
    suspect = false;
    if (!(sink.info?.bom ?? sniffBom(chunk)) && isUtf8BeyondAscii(chunk))
      objectToUtf8(input, from as string);
  }
  const result = await read(input, conversion, sink, { onChunk, drain: output.drain });

  const declared =
    lasting &&
    !keeps &&
    staleDeclaration(getCodec(to).decode(head.take(), { errors: 'replace' }), to);
  if (declared) {
    warn(`${nameOf(input)}: The text still declares ${declared}. Change that to match ${to}.`);
  }
  return result;
}

/** A code page takes any bytes, so a second run over a folder would garble what the first made. */
function objectToUtf8(input: Input, from: string): void {
  const problem = `It looks like utf-8, which --from ${from} garbles`;
  if (input.found) {
    throw new Error(`${problem}. Leave out --from, or name this file to convert it anyway.`);
  }
  warn(`${nameOf(input)}: ${problem}.`);
}
