import { checkText } from '@x/codec';
import { createEncodeSink, resolveWriteOptions } from '../full.ts';
import type { ResolvedWriteOptions, WriteOptions } from '../options.ts';
import type { Destination, ReplaceResult } from './destination.ts';
import { BATCH_SIZE, createSpool, fill } from './output.ts';
import { openReplacement, type ReplaceOptions } from './replace.ts';
import { inTarget, type WriteTarget } from './target.ts';
import { run, runSync } from './task.ts';
import { isIterable, pieces, type TextSource, withText } from './text-source.ts';

/** The options of `writeTextFile`. */
export interface WriteFileOptions extends WriteOptions, ReplaceOptions {}

/** What was written. */
export interface WriteResult extends ReplaceResult {
  encoding: string;
  /** Whether a byte order mark was written. */
  bom: boolean;
  /** How many characters became U+FFFD or `?`. */
  replaced: number;
  /** With `transliterate`: how many it has composed, or written in a plain form. */
  transliterated?: number;
}

type Counts = Record<'replaced' | 'transliterated', number>;

/** Writes a text file wholly or not at all, in the way of `replaceFile`. */
export async function writeTextFile(
  path: WriteTarget,
  text: TextSource,
  options?: WriteFileOptions,
): Promise<WriteResult> {
  const resolved = resolveWriteOptions(options);
  try {
    return await withText(text, async (held) =>
      feedText(held, await run(openReplacement(path, options ?? {})), resolved),
    );
  } catch (error) {
    throw inTarget(error, path);
  }
}

/** The blocking twin of `writeTextFile`. */
export function writeTextFileSync(
  path: WriteTarget,
  text: string | Iterable<string>,
  options?: WriteFileOptions,
): WriteResult {
  const resolved = resolveWriteOptions(options);
  if (!isIterable(text)) checkText(text);
  const destination = runSync(openReplacement(path, options ?? {}));
  const spool = createSpool();
  const sink = createEncodeSink({ ...resolved, signal: undefined }, spool.push);
  try {
    for (const piece of pieces(text)) {
      sink.write(piece);
      if (destination.live || spool.length >= BATCH_SIZE) runSync(destination.write(spool.take()));
    }
    sink.end();
    runSync(destination.write(spool.take()));
    return describe(resolved, sink, runSync(destination.commit()));
  } catch (error) {
    runSync(destination.discard());
    throw inTarget(error, path);
  }
}

/** Encodes a text into a destination and commits it, or discards it on any failure. */
export async function feedText(
  text: TextSource,
  destination: Destination,
  options: ResolvedWriteOptions,
): Promise<WriteResult> {
  let counts!: Counts;
  const result = await fill(
    destination,
    async (output) => {
      const sink = createEncodeSink(options, output.push);
      for await (const chunk of isIterable(text) ? [text] : text) {
        for (const piece of pieces(chunk)) {
          sink.write(piece);
          await output.drain();
        }
      }
      sink.end();
      counts = sink;
    },
    options.signal,
  );
  return describe(options, counts, result);
}

function describe(
  { encoding, bom, transliterate }: ResolvedWriteOptions,
  { replaced, transliterated }: Counts,
  result: ReplaceResult,
): WriteResult {
  return {
    encoding: encoding.name,
    bom,
    replaced,
    ...(transliterate && { transliterated }),
    ...result,
  };
}
