import { fstatSync } from 'node:fs';
import { type FileOutput, replaceFile } from '@x/writer/node';
import { OutputError } from './failures.ts';
import { writeToTerminal } from './messages.ts';
import { isTerminal } from './terminal.ts';

type Producer = (output: FileOutput) => void | Promise<void>;

const terminal: FileOutput = { push: writeToTerminal, drain: async () => {} };

/** Lets `produce` write to standard output, and waits until all is written, even after a failure. */
export async function toStandardOutput(produce: Producer): Promise<void> {
  try {
    await (isTerminal(1) ? produce(terminal) : replaceFile(1, produce));
  } catch (error) {
    throw OutputError.from(error, 'standard output');
  }
}

/** Whether standard output may end up on the screen, where a progress bar would get in its way. */
export function mayReachScreen(): boolean {
  const stats = fstatSync(1);
  return stats.isFIFO() || stats.isSocket() || isTerminal(1);
}
