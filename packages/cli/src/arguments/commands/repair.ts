import type { Command } from 'commander';
import { define, FILES } from '../define.ts';
import { bomOptions, fileOptions, readingOptions } from '../flags.ts';
import { outputOptions, powerShell } from './convert.ts';

/** The flags and the help of `utf repair`. */
export function defineRepair(program: Command): void {
  const command = define(program, {
    name: 'repair',
    summary: 'undo mojibake: text that was misread and saved again',
    options: [...outputOptions(), ...readingOptions(0.9), ...fileOptions()],
    examples: [
      ['repair --dry-run export.csv', 'see each line that would change'],
      ['repair export.csv > repaired.csv', 'to UTF-8, on standard output'],
      ['repair --in-place --backup subtitles', 'only the files that need it'],
      ['repair --to keep --language lt -o a.txt a.txt', 'in its own encoding, with a hint'],
    ],
  });
  bomOptions(command, 'write a BOM (the default for UTF-16 and UTF-32)', 'write no BOM')
    .addHelpText('after', powerShell)
    .argument(...FILES)
    .action(async (paths, flags) =>
      (await import('../../commands/repair.ts')).repair(paths, flags),
    );
}
