import type { Command } from 'commander';
import { define, FILES } from '../define.ts';
import { errorsOption, fileOptions, jsonOption, readingOptions } from '../flags.ts';

/** The flags and the help of `utf count`. */
export function defineCount(program: Command): void {
  define(program, {
    name: 'count',
    summary: 'count bytes, lines, UTF-16 units, code points and clusters',
    options: [jsonOption(), errorsOption(), ...readingOptions(0.5), ...fileOptions()],
    examples: [
      ['count notes.txt', 'as a table'],
      ['count --json docs', 'for a script'],
    ],
  })
    .argument(...FILES)
    .action(async (paths, flags) => (await import('../../commands/count.ts')).count(paths, flags));
}
