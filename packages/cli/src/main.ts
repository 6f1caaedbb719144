import { CommanderError } from 'commander';
import { createProgram } from './arguments/program.ts';
import { explain, OutputError, UsageError } from './output/failures.ts';
import { complain } from './output/messages.ts';

/** Runs the command and sets the exit status: 0 all well, 1 a file failed, 2 wrong usage. */
export async function main(argv: string[]): Promise<void> {
  try {
    await createProgram(argv[2]).parseAsync(argv);
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : 2;
    } else if (!(error instanceof OutputError && error.readerLeft)) {
      complain(...explain(error));
      process.exitCode = error instanceof UsageError ? 2 : 1;
    }
  }
}
