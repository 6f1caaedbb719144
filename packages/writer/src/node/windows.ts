import { pause, type Task } from './task.ts';

/** The pauses of `whileHeld` add up to about two seconds. */
const TRIES = 48;
const LONGEST_PAUSE_MS = 100;

/** `\\.\NUL` or `\\host\pipe\name`, but not a file on a drive, a share or a volume. */
const devices = /^[\\/]{2}(?:[.?][\\/][^\\/]+$|[^\\/]+[\\/]pipe[\\/])/i;

/** Whether the rules of Windows hold. */
export function isWindows(): boolean {
  return process.platform === 'win32';
}

/**
 * The path to open, if `path` names a device or a pipe of Windows. Nothing else may be done to it:
 * asking for the stats of a pipe connects to it, and uses up the server's one instance.
 */
export function windowsDevice(path: string): string | undefined {
  if (!isWindows()) return undefined;
  // Node would make a real file of this name, which Explorer cannot delete.
  if (/^nul$/i.test(path)) return '\\\\.\\NUL';
  return devices.test(path) ? path : undefined;
}

/**
 * Windows refuses calls on a file while a scanner, an indexer or another write has it open. There,
 * this repeats a call that fails with one of the `codes`, for a short while.
 */
export function* whileHeld<Result>(
  call: () => Task<Result>,
  signal: AbortSignal | undefined,
  codes: string[] = ['EPERM', 'EACCES', 'EBUSY'],
): Task<Result> {
  for (let tries = 1; ; tries++) {
    signal?.throwIfAborted();
    try {
      return yield* call();
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException;
      if (!isWindows() || tries === TRIES || !codes.includes(code)) throw error;
    }
    // At random, or writes that met once would meet again.
    yield* pause(Math.random() * Math.min(2 ** tries, LONGEST_PAUSE_MS));
  }
}
