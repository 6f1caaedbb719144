import type { Flag, Grammar, Subcommand, Value } from './grammar.ts';

/** A script that works both as the file `_utf` in `fpath` and sourced after `compinit`. */
export function zshScript({ flags, commands, names, aliases }: Grammar): string {
  const summaries = commands.map(({ name, description }) => quote(`${name}:${description}`));
  return `#compdef utf
# Tab completion of utf, for zsh
_utf_encodings() {
  local expl labels=($keywords ${names.join(' ')})
  [[ -n $PREFIX ]] && labels+=(${aliases.join(' ')})
  _wanted encodings expl encoding compadd -M 'm:{A-Z}={a-z}' "$@" - $labels
}

_utf() {
  local curcontext=$curcontext state state_descr line keywords
  local -A opt_args
  local commands=(
    ${summaries.join('\n    ')}
  )
  _arguments -C ${flags.flatMap(specsOf).join(' ')} \\
    '1: :{_describe command commands}' '*:: :->rest' && return
  [[ $state == rest ]] || return
  case $words[1] in
${commands.map(commandCase).join('\n')}
  esac
}

if [[ $funcstack[1] == _utf ]]; then _utf "$@"; else compdef _utf utf; fi`;
}

function commandCase({ name, flags, operand }: Subcommand): string {
  const specs = [...flags.flatMap(specsOf), quote(`*: :${actionOf(operand)}`)];
  return `    ${name}) _arguments -s -S \\\n      ${specs.join(' \\\n      ')} ;;`;
}

function specsOf({ names, description, value }: Flag): string[] {
  const help = `[${description.replace(/[[\]:\\]/g, '\\$&')}]`;
  return names.map((name) => {
    if (!value) return quote(name + help);
    return quote(`*${name}${name.startsWith('--') ? '=' : '+'}${help}: :${actionOf(value)}`);
  });
}

function actionOf({ kind, words }: Value): string {
  const choices = `(${words.join(' ')})`;
  return {
    words: words.length > 0 ? choices : ' ',
    file: '_files',
    folder: '_files -/',
    encoding: `{keywords=${choices}; _utf_encodings}`,
    encodings: '_sequence _utf_encodings',
  }[kind];
}

function quote(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}
