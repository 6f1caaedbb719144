import { type Command, Option } from 'commander';
import { define, FILES } from '../define.ts';
import { bomOptions, errorsOption, fileOptions, newlineOption, readingOptions } from '../flags.ts';

/** Said by each command that writes text. */
export const powerShell = `
In PowerShell before 7.4, use -o: there > and | re-encode what passes through them.`;

/** The flags that say what is written, and where. */
export function outputOptions(): Option[] {
  return [
    new Option(
      '-t, --to <encoding>',
      "the encoding to write (default: utf-8), or keep for each file's own",
    ),
    new Option('-o, --output <file>', 'write one file, which may be the input'),
    new Option('--out-dir <folder>', 'write a tree of the same shape').conflicts('output'),
    new Option('--in-place', 'replace each file that would change').conflicts(['output', 'outDir']),
    new Option('--backup', 'keep a replaced file as name.bak, name.bak.1, ...'),
    new Option('--dry-run', 'list what would change, and write nothing'),
    new Option('--force', 'convert a file even if its text seems to be misread'),
    new Option('--transliterate', 'write the nearest form of what the encoding lacks'),
    errorsOption(),
    newlineOption().default(undefined),
  ];
}

/** The flags and the help of `utf convert`. */
export function defineConvert(program: Command): void {
  const command = define(program, {
    name: 'convert',
    summary: 'write files in another encoding',
    options: [
      ...outputOptions(),
      new Option('--editorconfig', "take each file's target from its charset and end_of_line"),
      ...readingOptions(0.9),
      ...fileOptions(),
    ],
    examples: [
      ['convert export.csv > utf8.csv', 'to UTF-8, on standard output'],
      ['convert --bom -o excel.csv data.csv', 'with the BOM that Excel needs'],
      ['convert -t utf-16le --newline crlf -o a.reg a.reg', 'as Windows tools write'],
      ['convert --to keep --newline lf --in-place src', 'only the line ends, as dos2unix does'],
      ['convert -t ascii --transliterate pay.csv', 'plain letters, quotes and signs'],
      ['convert --in-place --dry-run "**/*.srt"', 'see what would change'],
      ['convert -f ansi --language pl --out-dir new old', 'a tree from Polish Windows'],
    ],
  });
  bomOptions(command, 'write a BOM (the default for UTF-16 and UTF-32)', 'write no BOM')
    .addHelpText('after', powerShell)
    .argument(...FILES)
    .action(async (paths, flags) =>
      (await import('../../commands/convert.ts')).convert(paths, flags),
    );
}
