import { Command, Option } from 'commander';
import { version } from '../../package.json';
import { beQuiet, writeError } from '../output/messages.ts';
import { printable } from '../output/printable.ts';
import { bomOptions, errorsOption, jsonOption, newlineOption, readingOptions } from './flags.ts';

const overview = `
With no file, or -, a command reads standard input. It walks folders and expands globs.
Exit status: 0 all well, 1 a file failed, 2 wrong usage.`;

/** The commands, their flags and their help. A command's own code is loaded when it runs. */
export function createProgram(): Command {
  const program = new Command('utf')
    .description('Show, convert, identify and check text files in any encoding.')
    .version(version)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => process.stdout.on('error', () => {}).write(text),
      writeErr: writeError,
      outputError: (text, write) => write(`utf: ${text.split('\n').map(printable).join('\n')}`),
    })
    .hook('preAction', (_, command) => beQuiet(command.opts().quiet === true))
    .addHelpText('after', overview)
    .addHelpText(
      'after',
      examples(
        ['detect exports', 'what is in this folder?'],
        ['cat setup.log', 'show a file, whatever its encoding'],
        ['convert --in-place --backup exports', 'make a whole folder UTF-8'],
        ['check --encoding utf-8 --newline lf src', 'keep it so'],
        ['help convert', 'the flags of one command'],
      ),
    );

  function define(name: string, summary: string, options: Option[], help: string): Command {
    const command = program.command(name).description(summary).addHelpText('after', help);
    for (const option of options) command.addOption(option);
    return command;
  }

  const files = ['[files...]', 'files, folders or globs; standard input if none, or -'] as const;

  define(
    'cat',
    'print files as UTF-8',
    [errorsOption(), newlineOption(), ...readingOptions(0.5)],
    examples(
      ['cat setup.log', 'by its BOM, or else by detection'],
      ['cat --from cp850 console.txt', 'in an encoding that you know'],
      ['cat --errors replace cut.txt', 'with U+FFFD for damaged bytes'],
    ),
  )
    .argument(...files)
    .action(async (paths, flags) => (await import('../commands/cat.ts')).cat(paths, flags));

  const convert = define(
    'convert',
    'write files in another encoding',
    [
      new Option('-t, --to <encoding>', 'the encoding to write').default('utf-8'),
      new Option('-o, --output <file>', 'write one file, which may be the input'),
      new Option('--out-dir <folder>', 'write a tree of the same shape').conflicts('output'),
      new Option('--in-place', 'replace each file that would change').conflicts([
        'output',
        'outDir',
      ]),
      new Option('--backup', 'keep a replaced file as name.bak, name.bak.1, ...'),
      new Option('--dry-run', 'list what would change, and write nothing'),
      errorsOption(),
      newlineOption(),
      ...readingOptions(0.9),
    ],
    examples(
      ['convert export.csv > utf8.csv', 'to UTF-8, on standard output'],
      ['convert --bom -o excel.csv data.csv', 'with the BOM that Excel needs'],
      ['convert -t utf-16le --newline crlf -o a.reg a.reg', 'as Windows tools write'],
      ['convert --in-place --dry-run "**/*.srt"', 'see what would change'],
      ['convert -f ansi --language pl --out-dir new old', 'a tree from Polish Windows'],
    ),
  );
  bomOptions(convert, 'write a BOM (the default for UTF-16 and UTF-32)', 'write no BOM')
    .argument(...files)
    .action(async (paths, flags) => (await import('../commands/convert.ts')).convert(paths, flags));

  define(
    'detect',
    'name the encoding, BOM, confidence and line ends',
    [new Option('--all', 'list every plausible encoding'), jsonOption(), ...readingOptions(0)],
    examples(
      ['detect exports', 'every file in a folder'],
      ['detect --all names.csv', 'with a line as each encoding reads it'],
      ['detect --json "**/*.txt"', 'for a script'],
    ),
  )
    .argument(...files)
    .action(async (paths, flags) => (await import('../commands/detect.ts')).detect(paths, flags));

  const check = define(
    'check',
    'fail on damage, or on a file that breaks the rule given',
    [
      new Option('--encoding <encoding>', 'the encoding that files must have'),
      new Option('--newline <kind>', 'the line ends that they must have; any allows a mix').choices(
        ['lf', 'crlf', 'any'],
      ),
      jsonOption(),
      ...readingOptions(0.9),
    ],
    examples(
      ['check .', 'damage, stray BOMs, mixed line ends'],
      ['check --encoding utf-8 --no-bom --newline lf src', 'a rule for CI'],
      ['check --encoding utf-8 --bom "**/*.ps1"', 'what Windows PowerShell needs'],
    ),
  );
  bomOptions(check, 'files must start with a BOM', 'files must not start with a BOM')
    .argument(...files)
    .action(async (paths, flags) => (await import('../commands/check.ts')).check(paths, flags));

  define(
    'count',
    'count bytes, lines, UTF-16 units, code points and clusters',
    [jsonOption(), errorsOption(), ...readingOptions(0.5)],
    examples(['count notes.txt', 'as a table'], ['count --json docs', 'for a script']),
  )
    .argument(...files)
    .action(async (paths, flags) => (await import('../commands/count.ts')).count(paths, flags));

  define(
    'inspect',
    'show a text cluster by cluster, with code points and bytes',
    [
      new Option('--file <file>', 'take the text from a file'),
      jsonOption(),
      errorsOption(),
      ...readingOptions(0.5),
    ],
    examples(['inspect "naïve 👋🏽"', 'a text'], ['inspect --file odd.txt', 'a file']),
  )
    .argument('[text...]', 'the text; standard input if none, or -')
    .action(async (words, flags) => (await import('../commands/inspect.ts')).inspect(words, flags));

  define(
    'list',
    'list the encodings and their labels',
    [jsonOption()],
    examples(['list', 'as a table'], ['list --json', 'for a script']),
  ).action(async (flags) => (await import('../commands/list.ts')).list(flags));

  return program;
}

function examples(...rows: [command: string, purpose: string][]): string {
  return `\nExamples:${rows.map(([command, purpose]) => `\n  # ${purpose}\n  utf ${command}`).join('')}`;
}
