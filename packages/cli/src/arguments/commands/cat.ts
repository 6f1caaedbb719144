import type { Command } from 'commander';
import { define, FILES } from '../define.ts';
import { errorsOption, fileOptions, newlineOption, readingOptions } from '../flags.ts';

/** The flags and the help of `utf cat`. */
export function defineCat(program: Command): void {
  define(program, {
    name: 'cat',
    summary: 'print files as UTF-8',
    options: [errorsOption(), newlineOption(), ...readingOptions(0.5), ...fileOptions()],
    examples: [
      ['cat setup.log', 'by its BOM, or else by detection'],
      ['cat --from cp850 console.txt', 'in an encoding that you know'],
      ['cat --errors replace cut.txt', 'with U+FFFD for damaged bytes'],
    ],
  })
    .argument(...FILES)
    .action(async (paths, flags) => (await import('../../commands/cat.ts')).cat(paths, flags));
}
