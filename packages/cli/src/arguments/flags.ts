import type { Errors } from '@x/codec';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { UsageError } from '../output/failures.ts';

/** The flags of every command that reads files. */
export interface ReadingFlags extends FileFlags {
  from?: string;
  candidates?: string[];
  language?: string;
  minConfidence: number;
  mixed?: boolean;
  errors?: Errors;
  json?: boolean;
}

/** The options behind `ReadingFlags`, with the weakest guess that the command takes by default. */
export function readingOptions(minConfidence: number): Option[] {
  const options = [
    new Option('-f, --from <encoding>', 'what to assume with no BOM (default: detect it)'),
    new Option('--candidates <list>', 'detect among these only, as in cp1250,latin2').argParser(
      (list, earlier: string[] = []) => [...earlier, ...list.split(',')],
    ),
    new Option('--language <tag>', 'the language to expect, as in pl or zh-TW'),
    new Option('--min-confidence <0..1>', 'refuse a weaker guess')
      .argParser(parseConfidence)
      .default(minConfidence),
    new Option('--mixed', 'read each line in its own encoding'),
  ];
  return [
    new Option('-q, --quiet', 'leave out notes, progress and the summary'),
    ...options.map((option) => option.helpGroup('Which encoding is read:')),
  ];
}

/** The flags that leave files out. */
export interface FileFlags {
  exclude?: string[];
  gitignore?: boolean;
  skipBinary?: boolean;
}

/** The options behind `FileFlags`. */
export function fileOptions(): Option[] {
  return [
    new Option('--exclude <glob>', 'leave out what matches; may be repeated').argParser(parseGlob),
    new Option('--gitignore', 'leave out what git ignores'),
    new Option('--skip-binary', 'skip a binary file that is named, as walks do'),
  ].map((option) => option.helpGroup('Which files:'));
}

/** `--errors` */
export function errorsOption(): Option {
  return new Option('--errors <policy>', 'for damage, and characters that cannot be written')
    .choices(['throw', 'replace'])
    .default('throw');
}

/** `--newline`, where it is about the output. */
export function newlineOption(): Option {
  return new Option('--newline <kind>', 'the line ends to write')
    .choices(['keep', 'lf', 'crlf'])
    .default('keep');
}

/** `--json` */
export function jsonOption(): Option {
  return new Option('--json', 'print one JSON object a line');
}

/** Adds `--bom` and `--no-bom`, and refuses both at once, where commander would take the last. */
export function bomOptions(command: Command, withBom: string, withoutBom: string): Command {
  const given = new Set<string>();
  for (const flag of ['bom', 'no-bom']) {
    command.on(`option:${flag}`, () => {
      if (given.add(flag).size > 1) throw new UsageError('Pass --bom or --no-bom, not both.');
    });
  }
  return command.option('--bom', withBom).option('--no-bom', withoutBom);
}

function parseConfidence(text: string): number {
  const confidence = Number(text);
  if (text.trim() !== '' && confidence >= 0 && confidence <= 1) return confidence;
  throw new InvalidArgumentError('Give a number from 0 to 1, such as 0.7.');
}

function parseGlob(glob: string, earlier: string[] = []): string[] {
  if (glob === '') throw new InvalidArgumentError('Give a glob, such as "*.min.js".');
  return [...earlier, glob];
}
