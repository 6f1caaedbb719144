import type { Stats } from 'node:fs';
import { resolve } from 'node:path';
import { resolveWriteOptions } from '../full.ts';
import type { ResolvedWriteOptions, WriteOptions } from '../options.ts';
import { writeAll } from './descriptor.ts';
import { closer, type Destination, openDirect } from './destination.ts';
import { encodingOfFile, type GuessOptions } from './file-encoding.ts';
import { type FileEnd, readFileEnd } from './file-end.ts';
import { fileChanged, identityAt } from './identity.ts';
import { untilAborted } from './output.ts';
import { inTarget, locate, pathOf, type WriteTarget } from './target.ts';
import { attempt, io, run, type Task, unless } from './task.ts';
import { type TextSource, withText } from './text-source.ts';
import { isWindows } from './windows.ts';
import { feedText, type WriteResult } from './write-file.ts';

/** The options of `appendTextFile`. `bom` counts only for a file that is missing or empty. */
export interface AppendOptions extends WriteOptions, GuessOptions {}

/** A destination, and the options under which text has to be encoded for it. */
export interface Opened {
  destination: Destination;
  options: ResolvedWriteOptions;
}

/** A file that is open for appending. */
interface OpenFile {
  path: string;
  descriptor: number;
  /** How many bytes it had. */
  size: number;
  /** Whether it has just been created. */
  isNew: boolean;
}

/** The end of the latest append under way, by path. */
let turns: Map<string, Promise<void>> | undefined;

/**
 * Adds text to a file in the file's own encoding, or creates the file. An `encoding` that the file
 * contradicts is `ERR_ENCODING_MISMATCH`. After any failure, the file is as it was.
 */
export async function appendTextFile(
  path: string | URL,
  text: TextSource,
  options: AppendOptions = {},
): Promise<WriteResult> {
  const { signal } = resolveWriteOptions(options);
  const name = pathOf(path);
  if (name === undefined) throw new TypeError(`Expected a path or a file: URL, not ${typeof path}`);
  try {
    return await withText(text, (held) =>
      inTurn(resolve(name), signal, async () => {
        const opened = await run(openAppend(path, options));
        return feedText(held, opened.destination, opened.options);
      }),
    );
  } catch (error) {
    throw inTarget(error, path);
  }
}

/** Opens a file at its end. Discarding the destination takes back what was written. */
export function* openAppend(target: WriteTarget, options: AppendOptions): Task<Opened> {
  let resolved = resolveWriteOptions(options);
  const { errors, signal } = resolved;
  const place = yield* locate(target);
  if (typeof place === 'number' || place.special) {
    return { destination: yield* openDirect(place, signal), options: resolved };
  }
  const { path, stats } = place;
  const created = stats ? undefined : yield* unless(['EEXIST'], io<number>('open', path, 'ax+'));
  const descriptor = created ?? (yield* io<number>('open', path, 'a+'));
  try {
    const { size } = yield* io<Stats>('fstat', descriptor);
    let fileEnd: FileEnd | undefined;
    if (size > 0) {
      const encoding = yield* encodingOfFile(descriptor, size, options);
      resolved = { ...resolved, encoding, bom: false };
      fileEnd = yield* readFileEnd(descriptor, size, encoding, errors);
    }
    const file = { path, descriptor, size, isNew: created !== undefined };
    return { destination: extend(file, fileEnd, signal), options: resolved };
  } catch (error) {
    yield* attempt(io('close', descriptor));
    throw error;
  }
}

/** Writes after the old bytes of a file. */
function extend(
  file: OpenFile,
  fileEnd: FileEnd | undefined,
  signal: AbortSignal | undefined,
): Destination {
  const { path, descriptor, size, isNew } = file;
  const close = closer(descriptor);
  let cut: Uint8Array = new Uint8Array(0);
  let unjoined = fileEnd;
  let end = size;
  let committed = false;

  function* takeBack(): Task {
    // If another process has appended meanwhile, cutting the file back would lose its text.
    if ((yield* io<Stats>('fstat', descriptor)).size !== end) return;
    if (isNew) return yield* io('unlink', path);
    if (end === size && cut.length === 0) return;
    yield* truncate(file, size - cut.length);
    yield* writeAll(descriptor, cut, undefined);
  }

  return {
    *write(bytes) {
      if (bytes.length === 0) return;
      if (unjoined?.cut.length) {
        yield* truncate(file, size - unjoined.cut.length);
        cut = unjoined.cut;
        end -= cut.length;
      }
      const joined = unjoined?.join(bytes) ?? bytes;
      unjoined = undefined;
      yield* writeAll(descriptor, joined, signal, (length) => {
        end += length;
      });
    },
    *commit() {
      committed = true;
      yield* close();
      return {};
    },
    *discard() {
      if (!committed) yield* attempt(takeBack());
      yield* attempt(close());
    },
  };
}

/** Windows does not cut a file through a handle that is for appending. */
function* truncate({ path, descriptor }: OpenFile, size: number): Task {
  if (!isWindows()) return yield* io('ftruncate', descriptor, size);
  const writable = yield* io<number>('open', path, 'r+');
  try {
    if (identityAt(writable) !== identityAt(descriptor)) throw fileChanged(path, 'saved over');
    yield* io('ftruncate', writable, size);
  } finally {
    yield* io('close', writable);
  }
}

/** Runs the appends to one path in the order of their calls, or two could each write a BOM. */
async function inTurn<Result>(
  path: string,
  signal: AbortSignal | undefined,
  work: () => Promise<Result>,
): Promise<Result> {
  turns ??= new Map();
  const before = turns.get(path);
  const result = untilAborted(before, signal).then(work);
  const turn = Promise.allSettled([before, result]).then(() => {
    if (turns?.get(path) === turn) turns.delete(path);
  });
  turns.set(path, turn);
  return result;
}
