import type { Command } from 'commander';
import { define } from '../define.ts';
import { jsonOption } from '../flags.ts';

/** The flags and the help of `utf list`. */
export function defineList(program: Command): void {
  define(program, {
    name: 'list',
    summary: 'list the encodings and their labels',
    options: [jsonOption()],
    examples: [
      ['list', 'as a table'],
      ['list --json', 'for a script'],
    ],
  }).action(async (flags) => (await import('../../commands/list.ts')).list(flags));
}
