import { fstatSync, writeSync } from 'node:fs';
import { type FileOutput, replaceFile } from '@x/writer/node';
import { OutputError } from './failures.ts';
import { noticeLineState } from './messages.ts';
import { hideProgress } from './progress.ts';
import { isTerminal } from './terminal.ts';

type Producer = (output: FileOutput) => void | Promise<void>;

/** Lets `produce` write to standard output, and waits until all is written, even after a failure. */
export async function toStandardOutput(produce: Producer): Promise<void> {
  try {
    await (isTerminal(1) ? toTerminal(produce) : replaceFile(1, produce));
  } catch (error) {
    throw OutputError.from(error, 'standard output');
  }
}

/** Through the stream, because a Windows console would read raw bytes in its own code page. */
function toTerminal(produce: Producer): void | Promise<void> {
  return produce({
    push(bytes) {
      process.stdout.write(Buffer.from(bytes));
      if (bytes.length > 0) noticeLineState(bytes.at(-1) !== 0x0a);
    },
    drain: async () => {},
  });
}

/** Prints lines, which must be printable already. */
export async function print(lines: string[]): Promise<void> {
  if (lines.length === 0) return;
  hideProgress();
  const bytes = Buffer.from(`${lines.join('\n')}\n`);
  const written = isTerminal(1) ? 0 : writeAtOnce(bytes);
  if (written < bytes.length) await toStandardOutput(({ push }) => push(bytes.subarray(written)));
}

/** Spares a line the thread pool. What fails here is left to the full way, which waits or reports. */
function writeAtOnce(bytes: Uint8Array): number {
  try {
    return writeSync(1, bytes);
  } catch {
    return 0;
  }
}

/** Whether standard output may end up on the screen, where a progress bar would get in its way. */
export function mayReachScreen(): boolean {
  const stats = fstatSync(1);
  return stats.isFIFO() || stats.isSocket() || isTerminal(1);
}
