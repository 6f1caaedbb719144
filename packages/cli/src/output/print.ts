import { writeSync } from 'node:fs';
import { writeToTerminal } from './messages.ts';
import { hideProgress } from './progress.ts';
import { isTerminal } from './terminal.ts';

/** Prints lines, which must be printable already. */
export async function print(lines: string[]): Promise<void> {
  if (lines.length === 0) return;
  hideProgress();
  const bytes = Buffer.from(`${lines.join('\n')}\n`);
  if (isTerminal(1)) return writeToTerminal(bytes);
  const rest = bytes.subarray(writeAtOnce(bytes));
  if (rest.length === 0) return;
  await (await import('./stdout.ts')).toStandardOutput(({ push }) => push(rest));
}

/** Spares a line the thread pool. What fails here is left to the full way, which waits or reports. */
function writeAtOnce(bytes: Uint8Array): number {
  try {
    return writeSync(1, bytes);
  } catch {
    return 0;
  }
}
