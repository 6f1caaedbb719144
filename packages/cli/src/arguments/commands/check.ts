import { type Command, Option } from 'commander';
import { define, FILES } from '../define.ts';
import { bomOptions, fileOptions, jsonOption, readingOptions } from '../flags.ts';

/** The flags and the help of `utf check`. */
export function defineCheck(program: Command): void {
  const command = define(program, {
    name: 'check',
    summary: 'fail on damage, or on a file that breaks the rule given',
    options: [
      new Option('--encoding <encoding>', 'the encoding that files must have'),
      new Option('--newline <kind>', 'the line ends that they must have; any allows a mix').choices(
        ['lf', 'crlf', 'any'],
      ),
      new Option('--editorconfig', "take each file's rule from its charset and end_of_line"),
      new Option('--mojibake', 'also fail on text that was misread and saved again'),
      jsonOption(),
      ...readingOptions(0.9),
      ...fileOptions(),
    ],
    examples: [
      ['check .', 'damage, stray BOMs, mixed line ends'],
      ['check --encoding utf-8 --no-bom --newline lf src', 'a rule for CI'],
      ['check --editorconfig --gitignore .', 'a repository, by its own rules'],
      ['check --encoding utf-8 --bom "**/*.ps1"', 'what Windows PowerShell needs'],
    ],
  });
  bomOptions(command, 'files must start with a BOM', 'files must not start with a BOM')
    .argument(...FILES)
    .action(async (paths, flags) => (await import('../../commands/check.ts')).check(paths, flags));
}
