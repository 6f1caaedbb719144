import { checkWritable, openAtomic } from './atomic.ts';
import { openIfChanged } from './compare.ts';
import { type Destination, openDirect, type ReplaceResult } from './destination.ts';
import { watchFile } from './identity.ts';
import { type FileOutput, fill } from './output.ts';
import { locate, type Place, type WriteTarget } from './target.ts';
import { run, type Task } from './task.ts';

/** How to replace a file. */
export interface ReplaceOptions {
  /** Leaves the file untouched if it already has the new bytes. */
  skipUnchanged?: boolean | undefined;
  /** Keeps the old file under the first free name of `name.bak`, `name.bak.1`, `name.bak.2`… */
  backup?: boolean | undefined;
  /** Does all the work but for writing, and tells whether the file would change. */
  dryRun?: boolean | undefined;
  /**
   * For a file that the new bytes are made from. If another program changes it from now on, it is
   * left as that program left it, and the error is `ERR_FILE_CHANGED`.
   */
  failIfChanged?: boolean | undefined;
  signal?: AbortSignal | undefined;
}

/**
 * Replaces a file with the bytes that `produce` pushes, wholly or not at all. It keeps the mode, and
 * the owner where allowed, and writes through a symbolic link. What is not a regular file, such as a
 * FIFO or a device, is written directly.
 */
export async function replaceFile(
  target: WriteTarget,
  produce: (output: FileOutput) => void | Promise<void>,
  options: ReplaceOptions = {},
): Promise<ReplaceResult> {
  return fill(await run(openReplacement(target, options)), produce, options.signal);
}

/** The destination that suits a target and its options. */
export function* openReplacement(target: WriteTarget, options: ReplaceOptions): Task<Destination> {
  const { skipUnchanged = false, backup = false, dryRun = false, failIfChanged = false } = options;
  const { signal } = options;
  for (const [name, value] of Object.entries({ skipUnchanged, backup, dryRun, failIfChanged })) {
    if (typeof value !== 'boolean') {
      throw new TypeError(`${name} must be true or false, not ${typeof value}`);
    }
  }
  signal?.throwIfAborted();
  const place = yield* locate(target);
  const file = typeof place === 'number' || place.special ? undefined : place;
  const checkUnchanged = failIfChanged && file ? watchFile(file.path) : undefined;
  function open(): Task<Destination> {
    if (dryRun) return openNowhere(place, signal);
    return file ? openAtomic(file, { backup, checkUnchanged, signal }) : openDirect(place, signal);
  }
  const compares = skipUnchanged || dryRun;
  const destination = yield* compares && file?.stats ? openIfChanged(file.path, open) : open();
  return {
    ...destination,
    checkUnchanged,
    *commit() {
      checkUnchanged?.();
      return { ...(compares && { changed: true }), ...(yield* destination.commit()) };
    },
  };
}

/** Drops the bytes, but refuses a read-only file or a folder as a real write would. */
function* openNowhere(place: Place | number, signal: AbortSignal | undefined): Task<Destination> {
  if (typeof place !== 'number' && (place.stats?.isFile() || place.stats?.isDirectory())) {
    yield* checkWritable(place.path, place.stats, signal);
  }
  return {
    *write() {},
    // biome-ignore lint/correctness/useYield: a dry run has no I/O to ask for
    *commit() {
      return {};
    },
    *discard() {},
  };
}
