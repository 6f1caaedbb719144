import { fstatSync } from 'node:fs';
import { isatty } from 'node:tty';
import { type FileOutput, replaceFile } from '@x/writer/node';
import { OutputError } from './failures.ts';
import { hideProgress } from './progress.ts';

/** Lets `produce` write to standard output, and waits until all is written, even after a failure. */
export async function toStandardOutput(
  produce: (output: FileOutput) => void | Promise<void>,
): Promise<void> {
  // A Windows console reads raw bytes in its own code page; only the stream speaks Unicode to it.
  if (process.platform === 'win32' && isatty(1)) {
    return produce({ push: (bytes) => process.stdout.write(bytes.slice()), drain: async () => {} });
  }
  try {
    await replaceFile(1, produce);
  } catch (error) {
    throw OutputError.from(error, 'standard output');
  }
}

/** Prints lines, which must be printable already. */
export async function print(lines: string[]): Promise<void> {
  if (lines.length === 0) return;
  hideProgress();
  await toStandardOutput((output) => output.push(Buffer.from(`${lines.join('\n')}\n`)));
}

/** Whether standard output may end up on the screen, where a progress bar would get in its way. */
export function mayReachScreen(): boolean {
  const stats = fstatSync(1);
  return stats.isFIFO() || stats.isSocket() || isatty(1);
}
