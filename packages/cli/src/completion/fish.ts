import type { Flag, Grammar, Subcommand, Value } from './grammar.ts';

/** A script for fish 3 and later. */
export function fishScript({ flags, commands, names, aliases }: Grammar): string {
  const first = 'complete -c utf -n __fish_use_subcommand';
  return `# Tab completion of utf, for fish
function __utf_in
    set -l words (commandline -opc)
    test "$words[2]" = $argv[1]
end

function __utf_encodings
    printf '%s\\n' ${names.join(' ')}
    commandline -ct | string match -qr '(^(?!-)|[=,])[^=,]+$|^-[^-].'
    and printf '%s\\n' ${aliases.join(' ')}
end

complete -c utf -f
${[
  ...flags.map((flag) => `${first} ${switchesOf(flag)}`),
  ...commands.map(({ name, description }) => `${first} -a ${name} -d ${quote(description)}`),
  ...commands.flatMap(commandLines),
].join('\n')}`;
}

function commandLines({ name, flags, operand }: Subcommand): string[] {
  return [offer(operand), ...flags.map(switchesOf)].map(
    (switches) => `complete -c utf -n '__utf_in ${name}' ${switches}`,
  );
}

function switchesOf({ names, description, value }: Flag): string {
  const spellings = names.map((name) => name.replace(/^--?/, (at) => (at === '-' ? '-s ' : '-l ')));
  return `${spellings.join(' ')} -d ${quote(description)}${value ? ` -r ${offer(value)}` : ''}`;
}

function offer({ kind, words }: Value): string {
  if (kind === 'file') return '-F';
  const more = {
    words: [],
    folder: ['(__fish_complete_directories (commandline -ct | string replace -r -- "^-.*?=" ""))'],
    encoding: ['(__utf_encodings)'],
    encodings: ['(__fish_complete_list , __utf_encodings)'],
  }[kind];
  return `-f -a ${quote([...words, ...more].join(' '))}`;
}

function quote(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&')}'`;
}
