import type { Argument, Command, Option } from 'commander';

/** A command line without the leading `utf`, and what it is for. */
export type Example = [command: string, purpose: string];

/** What the help of a command says. */
export interface Definition {
  name: string;
  summary: string;
  options: Option[];
  examples: Example[];
}

/** The argument of every command that takes files. */
export const FILES = [
  '[files...]',
  'files, folders or globs; standard input if none, or -',
] as const;

/** Adds a command to the program. Its action should load its code, so that no other run pays for it. */
export function define(
  program: Command,
  { name, summary, options, examples }: Definition,
): Command {
  const command = program.command(name).description(summary);
  for (const option of options) command.addOption(inAnyCase(option));
  return command.addHelpText('after', listExamples(examples));
}

/** The end of a help text. */
export function listExamples(examples: Example[]): string {
  const rows = examples.map(([command, purpose]) => `\n  # ${purpose}\n  utf ${command}`);
  return `\nExamples:${rows.join('')}`;
}

/** Lets an option or an argument with choices take them in any letter case. */
export function inAnyCase<Value extends Option | Argument>(value: Value): Value {
  const { argChoices, parseArg } = value;
  if (argChoices && parseArg) value.argParser((text, last) => parseArg(text.toLowerCase(), last));
  return value;
}
