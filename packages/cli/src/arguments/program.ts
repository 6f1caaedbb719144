import { Command } from 'commander';
import { version } from '../../package.json';
import { beQuiet, writeError } from '../output/messages.ts';
import { printable } from '../output/printable.ts';
import { isTerminal } from '../output/terminal.ts';
import { defineCat } from './commands/cat.ts';
import { defineCheck } from './commands/check.ts';
import { defineCompletion } from './commands/completion.ts';
import { defineConvert } from './commands/convert.ts';
import { defineCount } from './commands/count.ts';
import { defineDetect } from './commands/detect.ts';
import { defineInspect } from './commands/inspect.ts';
import { defineList } from './commands/list.ts';
import { defineRepair } from './commands/repair.ts';
import { listExamples } from './define.ts';
import { withHint } from './hint.ts';

const overview = `
A command takes files, folders and globs, or else reads standard input.
Exit status: 0 all well, 1 a file failed, 2 wrong usage.`;

const commands: Record<string, (program: Command) => void> = {
  cat: defineCat,
  convert: defineConvert,
  repair: defineRepair,
  detect: defineDetect,
  check: defineCheck,
  count: defineCount,
  inspect: defineInspect,
  list: defineList,
  completion: defineCompletion,
};

/**
 * The program, which hands its help and its version to `writeOut`. If the `first` argument is a
 * command that needs no other, it has that one alone.
 */
export function createProgram(writeOut: (text: string) => void, first = ''): Command {
  const program: Command = new Command('utf')
    .description('Show, convert, identify and check text files in any encoding.')
    .version(version)
    .exitOverride()
    .configureOutput({
      writeOut,
      // Commander would ask process.stdout, which takes 5 ms to load.
      getOutHelpWidth: () => (isTerminal(1) ? process.stdout.columns : 80),
      getOutHasColors: () => false,
      writeErr: writeError,
      outputError: (text, write) => {
        // Commander's own line feeds come before its suggestion and at the end. Others are the user's.
        const lines = text.split(/\n(?=(?:\(Did you mean .*\?\)\n)?$)/);
        write(`utf: ${withHint(lines.map(printable).join('\n'), program)}`);
      },
    })
    .hook('preAction', (_, command) => beQuiet(command.opts().quiet === true))
    .addHelpText('after', overview)
    .addHelpText(
      'after',
      listExamples([
        ['detect exports', 'what is in this folder?'],
        ['cat setup.log', 'show a file, whatever its encoding'],
        ['convert --in-place --backup exports', 'make a whole folder UTF-8'],
        ['check --encoding utf-8 --newline lf src', 'keep it so'],
        ['help convert', 'the flags of one command'],
      ]),
    );

  const alone = first !== 'completion' && Object.hasOwn(commands, first);
  for (const define of alone ? [commands[first]] : Object.values(commands)) define(program);
  return program;
}
