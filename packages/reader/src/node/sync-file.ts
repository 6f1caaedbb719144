import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { inFile } from '@x/codec';
import { bufferFor, type FilePath, nameOf } from './file-source.ts';

/** A file that is read with blocking calls. */
export interface SyncFile {
  readonly seekable: boolean;
  readonly size: number | undefined;
  /** The next bytes, none at the end. They stay valid until the next call. */
  read(offset: number): Uint8Array;
  close(): void;
}

/** Opens a file. A descriptor is left open by `close`. */
export function openSyncFile(path: FilePath): SyncFile {
  const borrowed = typeof path === 'number';
  const fd = borrowed ? path : openSync(path, 'r');
  const stats = fstatSync(fd);
  const seekable = stats.isFile() && !borrowed;
  const buffer = bufferFor(stats);
  return {
    seekable,
    size: stats.isFile() ? stats.size : undefined,
    read: (offset) =>
      buffer.subarray(0, readSync(fd, buffer, 0, buffer.length, seekable ? offset : null)),
    close: () => (borrowed ? undefined : closeSync(fd)),
  };
}

/** Checks a path, and returns what names it in errors. */
export function pathNamer(path: FilePath): (error: unknown) => unknown {
  const name = nameOf(path);
  if (name === undefined && typeof path !== 'number') {
    throw new TypeError('A FileHandle can only be read by the async calls');
  }
  return (error) => (name === undefined ? error : inFile(error, name));
}
