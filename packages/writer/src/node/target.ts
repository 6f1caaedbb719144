import type { Stats } from 'node:fs';
import type { FileHandle } from 'node:fs/promises';
import { dirname, isAbsolute, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inFile } from '@x/codec';
import { isUrl } from '@x/codec/node';
import { io, type Task, unless } from './task.ts';
import { isWindows, windowsDevice } from './windows.ts';

/** Where to write: a path, a `file:` URL, or an open file, which is written as it is and left open. */
export type WriteTarget = string | URL | FileHandle | number;

/** A path whose last part is no symbolic link, and what stands there, if anything. */
export interface Place {
  path: string;
  stats: Stats | undefined;
  /** Whether it can only be written as it is: a FIFO, a device, or anything but a regular file. */
  special: boolean;
}

/** The place that `target` leads to, or the descriptor that it names, as `/dev/stdout` does. */
export function* locate(target: WriteTarget): Task<Place | number> {
  const given = pathOf(target);
  if (given === undefined) return descriptorOf(target);
  if (given === '') yield* io('stat', given); // Raises ENOENT.
  const device = windowsDevice(given);
  if (device) return { path: device, stats: undefined, special: true };
  let path = within(process.cwd, given);
  for (;;) {
    const descriptor = /^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(path);
    if (descriptor) return Number(descriptor[1]);
    const stats = yield* unless(['ENOENT'], io<Stats>('lstat', path));
    if (!stats?.isSymbolicLink()) return { path, stats, special: stats?.isFile() === false };
    // The system may refuse to follow it: a loop, or a stranger's link in a folder such as /tmp.
    yield* unless(['ENOENT'], io('stat', path));
    path = within(() => dirname(path), yield* io<string>('readlink', path));
  }
}

/** Names the target in a `TextError`. */
export function inTarget(error: unknown, target: WriteTarget): unknown {
  const path = pathOf(target);
  return path === undefined ? error : inFile(error, path);
}

/** The path of a target that is not an open file. */
export function pathOf(target: WriteTarget): string | undefined {
  if (isUrl(target)) return fileURLToPath(target);
  return typeof target === 'string' ? target : undefined;
}

/** The descriptor of a target that is an open file. */
export function descriptorOf(target: WriteTarget): number {
  const descriptor = typeof target === 'number' ? target : (target as FileHandle | undefined)?.fd;
  if (typeof descriptor === 'number') return descriptor;
  throw new TypeError(`Expected a path, a file: URL or an open file, not ${typeof target}`);
}

/** POSIX follows the link in `link/..`, which `resolve` would cancel. Windows has `Z:name`. */
function within(folder: () => string, path: string): string {
  if (isWindows()) return resolve(folder(), path);
  if (isAbsolute(path)) return path;
  const start = folder();
  return start.endsWith(sep) ? start + path : start + sep + path;
}
