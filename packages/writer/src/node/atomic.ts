import { constants, type Stats } from 'node:fs';
import { basename, dirname, sep } from 'node:path';
import { writeAll } from './descriptor.ts';
import { closer, type Destination } from './destination.ts';
import type { Place } from './target.ts';
import { attempt, io, runSync, type Task, unless } from './task.ts';
import { isWindows, whileHeld } from './windows.ts';

const SET_USER_ID = 0o4000;
const SET_GROUP_ID = 0o2000;

/** The options of `openAtomic`. */
interface AtomicOptions extends Pick<Destination, 'checkUnchanged'> {
  backup: boolean;
  signal: AbortSignal | undefined;
}

/** Writes a temporary file beside a regular or missing one, and on commit renames it over that. */
export function* openAtomic(place: Place, options: AtomicOptions): Task<Destination> {
  const { path, stats } = place;
  const { backup, checkUnchanged, signal } = options;
  if (stats) yield* checkWritable(path, stats, signal);
  const temporary = temporaryPath(path);
  const descriptor = yield* stats && isWindows()
    ? createLike(temporary, path, signal)
    : create(temporary, place);
  const close = closer(descriptor);
  let backupPath: string | undefined;

  function* rename(): Task {
    const renaming = io('rename', temporary, path);
    if (!checkUnchanged) return yield* renaming;
    // Both calls block, so that no other work of this process can come between them.
    checkUnchanged();
    runSync(renaming);
  }

  return {
    write: (bytes) => writeAll(descriptor, bytes, signal),
    sync: () => sync(descriptor),
    *commit() {
      if (stats) yield* copyAccess(stats, descriptor);
      yield* sync(descriptor);
      yield* close();
      if (stats && backup) {
        checkUnchanged?.();
        backupPath = yield* backUp(path, stats);
      }
      yield* whileHeld(rename, signal);
      return backupPath ? { backupPath } : {};
    },
    *discard() {
      yield* attempt(close());
      yield* remove(temporary);
      if (backupPath) yield* remove(backupPath);
    },
  };
}

/** A rename asks only the folder for permission, so this asks the file. */
export function* checkWritable(path: string, stats: Stats, signal: AbortSignal | undefined): Task {
  const open = () => io<number>('open', path, constants.O_WRONLY);
  const isReadOnly = (stats.mode & constants.S_IWUSR) === 0;
  yield* io('close', yield* isReadOnly ? open() : whileHeld(open, signal));
}

/** Only the start of the name is kept, as the whole may be as long as a name can be. */
function temporaryPath(path: string): string {
  const start = Array.from(basename(path)).slice(0, 24).join('');
  return `${dirname(path)}${sep}.${start}.${Math.random().toString(36).slice(2)}.tmp`;
}

function* create(temporary: string, { path, stats }: Place): Task<number> {
  try {
    // The old file may be private, so the new one is too until it gets the old one's mode.
    return yield* io<number>('open', temporary, 'wx', stats ? 0o600 : 0o666);
  } catch (error) {
    // Creating the target itself would fail in the same way, and its name is the one known.
    const failure = error as NodeJS.ErrnoException;
    if (!stats && failure.path === temporary) {
      failure.path = path;
      failure.message = failure.message.replace(temporary, () => path);
    }
    throw failure;
  }
}

/** A copy is Node's one way to carry over the attributes of Windows, such as hidden. */
function* createLike(
  temporary: string,
  path: string,
  signal: AbortSignal | undefined,
): Task<number> {
  try {
    // EPERM is no reason to wait: `checkWritable` has passed, so it is the folder that refuses.
    yield* whileHeld(() => io('copyFile', path, temporary, constants.COPYFILE_EXCL), signal, [
      'EBUSY',
    ]);
    const open = () => io<number>('open', temporary, constants.O_WRONLY | constants.O_TRUNC);
    return yield* whileHeld(open, signal);
  } catch (error) {
    yield* remove(temporary);
    throw error;
  }
}

function* remove(path: string): Task {
  yield* attempt(whileHeld(() => io('unlink', path), undefined));
}

/** The mode comes last, because writing and a change of owner clear its set-ID bits. */
function* copyAccess(old: Stats, descriptor: number): Task {
  let { mode } = old;
  if (!(yield* attempt(io('fchown', descriptor, old.uid, old.gid)))) {
    yield* attempt(io('fchown', descriptor, -1, old.gid));
    mode &= ~(SET_USER_ID | SET_GROUP_ID);
  }
  // FAT and some network file systems have no modes.
  yield* unless(['EPERM', 'ENOTSUP', 'ENOSYS'], io('fchmod', descriptor, mode & 0o7777));
}

function* sync(descriptor: number): Task {
  yield* unless(['EINVAL', 'ENOTSUP', 'ENOSYS'], io('fsync', descriptor));
}

/** Keeps the old file under the first free name of `path.bak`, `path.bak.1`, `path.bak.2`… */
function* backUp(path: string, stats: Stats): Task<string> {
  for (let number = 0; ; number++) {
    const backupPath = number === 0 ? `${path}.bak` : `${path}.bak.${number}`;
    if (yield* unless(['EEXIST'], duplicate(path, stats, backupPath))) return backupPath;
  }
}

/** A link costs nothing, but would go on changing with any other link to the old file. */
function* duplicate(path: string, stats: Stats, copy: string): Task<true> {
  if (stats.nlink === 1 && (yield* attempt(io('link', path, copy)))) return true;
  yield* io('copyFile', path, copy, constants.COPYFILE_EXCL | constants.COPYFILE_FICLONE);
  // Windows syncs only through a handle that may write.
  const descriptor = yield* io<number>('open', copy, isWindows() ? 'r+' : 'r');
  yield* attempt(sync(descriptor));
  yield* io('close', descriptor);
  return true;
}
