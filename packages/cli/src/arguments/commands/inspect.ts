import { type Command, Option } from 'commander';
import { define } from '../define.ts';
import { errorsOption, jsonOption, readingOptions } from '../flags.ts';

/** The flags and the help of `utf inspect`. */
export function defineInspect(program: Command): void {
  define(program, {
    name: 'inspect',
    summary: 'show a text cluster by cluster, with code points and bytes',
    options: [
      new Option('--file <file>', 'take the text from a file'),
      jsonOption(),
      errorsOption(),
      ...readingOptions(0.5),
    ],
    examples: [
      ['inspect "naïve 👋🏽"', 'a text'],
      ['inspect --file odd.txt', 'a file'],
    ],
  })
    .argument('[text...]', 'the text; standard input if none, or -')
    .action(async (words, flags) =>
      (await import('../../commands/inspect.ts')).inspect(words, flags),
    );
}
