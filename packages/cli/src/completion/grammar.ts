import { listEncodings } from '@x/encodings';
import type { Command, Option } from 'commander';

/** What may stand in a place: `words`, and with them what `kind` says. */
export interface Value {
  kind: 'words' | 'file' | 'folder' | 'encoding' | 'encodings';
  words: string[];
}

/** A flag, under its short name, if it has one, and its long one. */
export interface Flag {
  names: string[];
  description: string;
  value: Value | undefined;
}

/** A command, with what may follow it. */
export interface Subcommand {
  name: string;
  description: string;
  flags: Flag[];
  operand: Value;
}

/** All that a shell needs to know. It is read off the program, so the two cannot disagree. */
export interface Grammar {
  flags: Flag[];
  commands: Subcommand[];
  /** The encodings' names, which are offered before a letter is typed. */
  names: string[];
  /** Their other labels, but for the few with a colon, at which bash ends a word. */
  aliases: string[];
}

/** By the name that the help gives a value. */
const kinds: Record<string, Value['kind']> = {
  file: 'file',
  files: 'file',
  glob: 'file',
  folder: 'folder',
  encoding: 'encoding',
  list: 'encodings',
};

/** What a flag takes beside labels. */
const keywords: Record<string, string[]> = { '--from': ['auto'], '--to': ['keep'] };

/** The grammar of the program. */
export function grammarOf(program: Command): Grammar {
  const help = program.createHelp();
  const flagsOf = (command: Command): Flag[] => help.visibleOptions(command).map(flagOf);
  const commands = help.visibleCommands(program);
  const encodings = listEncodings();
  return {
    flags: flagsOf(program),
    commands: commands.map((command) => {
      const [operand] = command.registeredArguments;
      const isHelp = command.name() === 'help';
      const words = isHelp ? program.commands.map((other) => other.name()) : operand?.argChoices;
      return {
        name: command.name(),
        description: command.description(),
        flags: flagsOf(command),
        operand: valueFor(operand?.name(), words),
      };
    }),
    names: [...encodings.map(({ name }) => name), 'ansi', 'oem'],
    aliases: encodings.flatMap(({ labels }) => labels.slice(1)).filter((label) => !/:/.test(label)),
  };
}

function flagOf({ short, long = '', flags, description, argChoices }: Option): Flag {
  const placeholder = /<(.*)>/.exec(flags)?.[1];
  return {
    names: short ? [short, long] : [long],
    description,
    value: placeholder ? valueFor(placeholder, argChoices ?? keywords[long]) : undefined,
  };
}

function valueFor(placeholder = '', words: readonly string[] = []): Value {
  return { kind: kinds[placeholder] ?? 'words', words: [...words] };
}
