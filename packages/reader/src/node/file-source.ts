import { fstat, read, type Stats } from 'node:fs';
import { type FileHandle, open, stat } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { isUrl } from '@x/codec/node';
import type { LazySource } from '../sources/input.ts';
import { BLOCK, type ByteSource, openSource } from '../sources/source.ts';
import { openFifo } from './fifo.ts';

/** A path, a `file:` URL, or a descriptor that is read from where it stands: 0 is standard input. */
export type FilePath = string | URL | number;

/** A file for an async call. An open `FileHandle` is read from its start, and left open. */
export type FileInput = FilePath | FileHandle;

/** Fills `buffer` from `position`, or from where the file stands, and says how far it got. */
type Fill = (buffer: Uint8Array, position: number | null) => Promise<number>;

/** The name of a file in errors. */
export function nameOf(file: FileInput): string | undefined {
  if (typeof file === 'string') return file;
  if (isUrl(file)) return fileURLToPath(file);
  if (typeof file === 'number' || typeof file?.stat === 'function') return undefined;
  const hint = ArrayBuffer.isView(file) ? '; for bytes, use decode or readLines' : '';
  throw new TypeError(`Expected a path, a file: URL or a FileHandle, not ${typeof file}${hint}`);
}

/**
 * A large allocation starts 16 bytes into a page. Some AMD processors copy slowly to an address just
 * past that of their source within a page, so starting further in makes reads 2.7 times as fast.
 */
function allocate(length: number): Uint8Array {
  return Buffer.allocUnsafeSlow(48 + length).subarray(48);
}

/** A buffer that takes a small file in one read. Files in /proc claim a size of 0. */
export function bufferFor(stats: Stats): Uint8Array {
  return allocate(stats.isFile() && stats.size > 0 ? Math.min(stats.size + 4096, BLOCK) : BLOCK);
}

/** A file as a source that opens on its first read. */
export function fileSource(file: FileInput): LazySource {
  return {
    path: nameOf(file),
    async open() {
      if (typeof file === 'number') return fromDescriptor(file);
      if (typeof file === 'string' || isUrl(file)) return fromPath(file);
      return fromHandle(file, await file.stat());
    },
  };
}

async function fromPath(path: string | URL): Promise<ByteSource> {
  // If the file is out of reach, the error to show is that of opening it.
  // On Windows, asking about a pipe connects to it, and uses up the server's one instance.
  const stats = process.platform === 'win32' ? undefined : await stat(path).catch(() => undefined);
  if (stats?.isFIFO()) return openFifo(path);
  const handle = await open(path);
  const source = fromHandle(handle, stats ?? (await handle.stat()));
  return {
    ...source,
    async close() {
      // Closing waits for a pending read, and a device's may never end.
      if (source.kind === 'live') handle.close().catch(() => {});
      else await handle.close();
    },
  };
}

function fromHandle(handle: FileHandle, stats: Stats): ByteSource {
  const fill: Fill = async (buffer, position) =>
    (await handle.read(buffer, 0, buffer.length, position)).bytesRead;
  return readBlocks(stats.isFile() ? 'seekable' : 'live', stats, fill);
}

async function fromDescriptor(fd: number): Promise<ByteSource> {
  const stats = await promisify(fstat)(fd);
  if (fd === 0 && !stats.isFile() && !stats.isDirectory()) return openSource(process.stdin);
  const fill: Fill = async (buffer, position) =>
    (await promisify(read)(fd, buffer, 0, buffer.length, position)).bytesRead;
  return readBlocks(stats.isFile() ? 'sequential' : 'live', stats, fill);
}

/** Reading this far ahead, rather than a block, gives lines 15% faster. A seek still costs a block. */
const AHEAD = 4 * BLOCK;

/** Two buffers take turns, so that the next block of a file is read while this one is decoded. */
function readBlocks(kind: ByteSource['kind'], stats: Stats, fill: Fill): ByteSource {
  let buffer = bufferFor(stats);
  let spare: Uint8Array | undefined;
  let ahead: { offset: number; length: Promise<number> } | undefined;
  let expected = 0;

  return {
    kind,
    size: stats.isFile() ? stats.size : undefined,
    async read(offset) {
      let length = await ahead?.length.catch(() => undefined);
      if (ahead?.offset === offset && length !== undefined) {
        [buffer, spare] = [spare as Uint8Array, buffer];
      } else {
        length = await fill(buffer.subarray(0, BLOCK), kind === 'seekable' ? offset : null);
      }
      ahead = undefined;
      if (kind === 'seekable' && length >= BLOCK && offset === expected) {
        if (spare?.length !== AHEAD) spare = allocate(AHEAD);
        ahead = { offset: offset + length, length: fill(spare, offset + length) };
        ahead.length.catch(() => {});
      }
      expected = offset + length;
      return buffer.subarray(0, length);
    },
    close: async () => {},
  };
}
