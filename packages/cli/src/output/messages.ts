import { printable } from './printable.ts';
import { hideProgress } from './progress.ts';
import { isTerminal, paint } from './terminal.ts';

let quiet = false;
let midLine = false;

/** Sets whether notes and progress are left out. Warnings and errors never are. */
export function beQuiet(value: boolean): void {
  quiet = value;
}

/** Whether `--quiet` was given. */
export function isQuiet(): boolean {
  return quiet;
}

/** Says what was done or skipped. */
export function note(message: string): void {
  if (!quiet) writeError(`utf: ${printable(message)}\n`);
}

/** Says that a result may not be what the user wants. */
export function warn(message: string): void {
  writeError(`utf: ${paint(2, 'yellow', 'warning:')} ${printable(message)}\n`);
}

/** Says what failed, with any details on lines of their own. */
export function complain(message: string, ...details: string[]): void {
  const lines = [message, ...details].map(printable).join('\n');
  writeError(`utf: ${paint(2, 'red', 'error:')} ${lines}\n`);
}

/** Writes to standard error. If nobody reads that any more, the work still goes on. */
export function writeError(text: string): void {
  hideProgress();
  if (process.stderr.listenerCount('error') === 0) process.stderr.on('error', () => {});
  process.stderr.write(midLine && isTerminal(2) ? `\n${text}` : text);
  midLine = false;
}

/**
 * Writes to standard output where that is a terminal, and notes if it stops inside a line, where no
 * message should start. A Windows console would read raw bytes in its own code page, hence the stream.
 */
export function writeToTerminal(bytes: Uint8Array): void {
  process.stdout.write(Buffer.from(bytes));
  if (bytes.length > 0) midLine = bytes.at(-1) !== 0x0a;
}
