import { type Command, Option } from 'commander';
import { define, FILES } from '../define.ts';
import { fileOptions, jsonOption, readingOptions } from '../flags.ts';

/** The flags and the help of `utf detect`. */
export function defineDetect(program: Command): void {
  define(program, {
    name: 'detect',
    summary: 'name the encoding, BOM, confidence and line ends',
    options: [
      new Option('--all', 'list every plausible encoding'),
      new Option('-b, --brief', "print the encoding's name alone").conflicts(['all', 'json']),
      jsonOption(),
      ...readingOptions(0),
      ...fileOptions(),
    ],
    examples: [
      ['detect exports', 'every file in a folder'],
      ['detect --all names.csv', 'with a line as each encoding reads it'],
      ['detect --json "**/*.txt"', 'for a script'],
    ],
  })
    .argument(...FILES)
    .action(async (paths, flags) =>
      (await import('../../commands/detect.ts')).detect(paths, flags),
    );
}
