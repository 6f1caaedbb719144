import { CommanderError } from 'commander';
import { createProgram } from './arguments/program.ts';
import { explain, OutputError, UsageError } from './output/failures.ts';
import { complain } from './output/messages.ts';
import { print } from './output/print.ts';
import { expectNoMoreFiles } from './startup/heap.ts';

/** Runs the command and sets the exit status: 0 all well, 1 a file failed, 2 wrong usage. */
export async function main(argv: string[]): Promise<void> {
  try {
    await run(argv);
  } catch (error) {
    if (error instanceof OutputError && error.readerLeft) return;
    complain(...explain(error));
    process.exitCode = error instanceof UsageError ? 2 : 1;
  } finally {
    expectNoMoreFiles();
  }
}

async function run(argv: string[]): Promise<void> {
  const help: string[] = [];
  try {
    await createProgram((text) => help.push(text.replace(/\n$/, '')), argv[2]).parseAsync(argv);
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? 0 : 2;
    await print(help);
  }
}
