import { constants, open as openDescriptor } from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import { promisify } from 'node:util';
import { type ByteSource, openSource } from '../sources/source.ts';

/** What a FIFO holds at most. */
const CAPACITY = 65536;
/** How often a read that would block is tried again before the first pause. */
const EAGER_TRIES = 32;
const LONGEST_PAUSE_MS = 50;

/** A blocking open or read could not be aborted, and would keep the process from ending. */
export async function openFifo(path: string | URL): Promise<ByteSource> {
  if (process.platform === 'darwin') return pollFifo(path);
  // Few programs need it, and Jest refuses a dynamic import in CommonJS.
  const { Socket } = process.getBuiltinModule('node:net');
  const fd = await promisify(openDescriptor)(path, constants.O_RDONLY | constants.O_NONBLOCK);
  return openSource(new Socket({ fd, readable: true, writable: false }));
}

/**
 * On macOS a socket never hears of the end of a FIFO, so it is asked again and again. An empty read
 * is the end only once a writer has come, which only a blocking open can tell.
 */
function pollFifo(path: string | URL): ByteSource {
  const buffer = new Uint8Array(CAPACITY);
  let waitsForWriter = true;
  let closed = false;

  async function connect(): Promise<FileHandle> {
    const blocking = await open(path).finally(() => {
      waitsForWriter = false;
    });
    return open(path, constants.O_RDONLY | constants.O_NONBLOCK).finally(() => blocking.close());
  }

  const connecting = connect();
  connecting.catch(() => {}); // The first read reports it.

  return {
    kind: 'live',
    async read() {
      const handle = await connecting;
      for (let tries = 1; !closed; tries++) {
        try {
          return buffer.subarray(0, (await handle.read(buffer, 0, CAPACITY, null)).bytesRead);
        } catch (error) {
          if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
        }
        const delay = Math.min(tries - EAGER_TRIES, LONGEST_PAUSE_MS);
        if (delay > 0) await new Promise((resolve) => setTimeout(resolve, delay));
      }
      return new Uint8Array(0);
    },
    async close() {
      closed = true;
      // Being a writer for a moment ends the blocking open.
      const writer = waitsForWriter ? await open(path, constants.O_RDWR) : undefined;
      await connecting.then((handle) => handle.close()).finally(() => writer?.close());
    },
  };
}
