import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { printable } from '../output/printable.ts';

/** What other programs take, such as iconv, and its like here. */
const habits = new Map([
  ['-l', 'list'],
  ['--list', 'list'],
  ['-v', '--version'],
  ['version', '--version'],
]);

/** Commander's error, with the way out where a file or a flag stands in place of the command. */
export function withHint(error: string, { args: [word], commands }: Command): string {
  const problem = /^error: unknown (?:command|option) .*'/.exec(error)?.[0];
  if (!problem || commands.some((command) => command.name() === word)) return error;

  if (habits.has(word)) return `${problem}\n(Did you mean utf ${habits.get(word)}?)\n`;

  const [flag] = word.split('=');
  const takers = commands
    .filter(({ options }) => options.some(({ short, long }) => flag === short || flag === long))
    .map((command) => command.name());
  if (takers.length > 0) {
    // Those who start with `-f` are used to iconv.
    const command = takers.includes('convert') ? 'convert' : takers[0];
    return `${problem}\nName a command first, as in: utf ${command} ${printable(word)} ...\n`;
  }
  if (!existsSync(word) && !/[.*/\\]/.test(word)) return error;
  const path = /^[\p{L}\p{N}_./\\:-]+$/u.test(word) ? word : `"${printable(word)}"`;
  return `${problem}
Name a command first, as in:
  utf cat ${path}      to show it
  utf detect ${path}   to name its encoding
`;
}
