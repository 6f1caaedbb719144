import { sniffBom } from '@x/bom';
import { type Codec, concatBytes, isBomCodec, TextError } from '@x/codec';
import { createDecider, findContradiction } from '@x/detect';
import { getCodec, traitsOf } from '@x/encodings';
import { codecOf } from '../full.ts';
import type { WriteOptions } from '../options.ts';
import { readAt } from './descriptor.ts';
import type { Task } from './task.ts';

const LF = 0x0a;
const CHUNK_SIZE = 1 << 18;
/** How much of each end of a file is held against an encoding that the caller names. */
const SAMPLE_SIZE = 1 << 14;

/** How to find the encoding of a file that has no byte order mark. They mean what they do to a read. */
export interface GuessOptions {
  candidates?: string[] | undefined;
  language?: string | undefined;
  /** Default 0.9. */
  minConfidence?: number | undefined;
}

/** The plain codec that the text of a file is in, which `options.encoding` must not contradict. */
export function* encodingOfFile(
  descriptor: number,
  size: number,
  options: WriteOptions & GuessOptions,
): Task<Codec> {
  const head = yield* readAt(descriptor, new Uint8Array(Math.min(size, SAMPLE_SIZE)), 0);
  const marked = sniffBom(head)?.encoding;
  if (options.encoding === undefined) {
    return getCodec(marked ?? (yield* decide(descriptor, size, options)));
  }
  const given = codecOf(options.encoding);
  const base = isBomCodec(given) ? given.base : given;
  let sample = head;
  if (!marked && size > head.length && head.every((byte) => byte > 0 && byte < 0x80)) {
    const start = Math.max(head.length, size - SAMPLE_SIZE);
    const tail = yield* readAt(descriptor, new Uint8Array(size - start), start);
    const from = start === head.length ? 0 : characterStart(tail);
    sample = concatBytes([head, tail.subarray(from)]);
  }
  const found = marked ?? findContradiction(sample, size > head.length, base, getCodec);
  if (found === undefined || found === base.name) return base;
  // `utf-16` and `utf-32` leave the byte order to the file.
  if (isBomCodec(given) && traitsOf(found).form === traitsOf(base).form) return getCodec(found);
  throw new TextError(
    'ERR_ENCODING_MISMATCH',
    `Cannot append ${given.name} to a file whose ${marked ? 'byte order mark says' : 'bytes say'} ${found}`,
    'Leave out encoding to follow the file, or convert the file first',
  );
}

/** Where a character starts in bytes cut out of 8-bit text: at a line, or else after a letter. */
function characterStart(bytes: Uint8Array): number {
  const line = bytes.indexOf(LF);
  if (line >= 0 && line < bytes.length / 2) return line;
  // A digit can be the second of four bytes in gb18030. Any other ASCII byte ends a character.
  const last = bytes.findIndex((byte) => byte < 0x30 || (byte > 0x39 && byte < 0x80));
  return last < 0 ? bytes.length : last + 1;
}

/** The encoding that a read of the whole file ends with. It reads no further than it must. */
function* decide(
  descriptor: number,
  size: number,
  options: WriteOptions & GuessOptions,
): Task<string> {
  const { candidates, language, minConfidence, signal } = options;
  const decider = createDecider({ getCodec, candidates, language, minConfidence });
  const buffer = new Uint8Array(Math.min(size, CHUNK_SIZE));
  for (let position = 0; position < size && !decider.settled; position += buffer.length) {
    signal?.throwIfAborted();
    decider.write(yield* readAt(descriptor, buffer, position));
  }
  if (!decider.settled) decider.end();
  return decider.detection?.encoding as string;
}
