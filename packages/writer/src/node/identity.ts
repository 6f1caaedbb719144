import { type BigIntStats, fstatSync, statSync } from 'node:fs';
import { inFile, TextError } from '@x/codec';
import { descriptorOf, pathOf, type WriteTarget } from './target.ts';
import { isWindows, windowsDevice } from './windows.ts';

/** What stands at a path or is open. A device of Windows has no stats. @internal */
export function statsOf(file: WriteTarget): BigIntStats | undefined {
  // Big integers, because the file numbers of Windows and the nanoseconds do not fit a double.
  const options = { bigint: true } as const;
  const path = pathOf(file);
  if (path === undefined) return fstatSync(descriptorOf(file), options);
  return windowsDevice(path) ? undefined : statSync(path, options);
}

/** The same for all names of a regular file. It is undefined for anything else. @internal */
export function identityAt(file: WriteTarget): string | undefined {
  try {
    const stats = statsOf(file);
    return stats?.isFile() ? identityOf(stats) : undefined;
  } catch {
    return undefined;
  }
}

/**
 * On Windows, `stat` and `fstat` may give different `dev` for one file (libuv pull request 4698), so
 * there the time of creation tells volumes apart. @internal
 */
export function identityOf({ dev, ino, birthtimeNs }: BigIntStats): string {
  return `${isWindows() ? birthtimeNs : dev}:${ino}`;
}

/** Notes how a file stands, and gives a check that throws `ERR_FILE_CHANGED` once that is past. */
export function watchFile(path: string): () => void {
  const look = () => statSync(path, { bigint: true, throwIfNoEntry: false });
  const before = look();
  return () => {
    const change = changeBetween(before, look());
    if (change) throw fileChanged(path, change);
  };
}

/** The error for a file that another program has done something to. */
export function fileChanged(path: string, change: string): unknown {
  const problem = `Another program ${change} the file meanwhile, and it was left as it is`;
  return inFile(new TextError('ERR_FILE_CHANGED', problem, 'Try again once that is done'), path);
}

function changeBetween(before?: BigIntStats, now?: BigIntStats): string | undefined {
  if (!before || !now) return before ? 'removed' : now && 'created';
  if (identityOf(now) !== identityOf(before)) return 'saved over';
  if (now.size !== before.size || now.mtimeNs !== before.mtimeNs) return 'wrote to';
  // A backup, or replacing another name of the file, moves its time of change and harms nothing.
  return now.ctimeNs !== before.ctimeNs && now.nlink === before.nlink ? 'changed' : undefined;
}
