import type { Flag, Grammar, Subcommand, Value } from './grammar.ts';

/** A script for bash 3.2 and later. It does not need the package bash-completion. */
export function bashScript({ flags, commands, names, aliases }: Grammar): string {
  return `# Tab completion of utf, for bash
_utf() {
  local word=\${COMP_WORDS[COMP_CWORD]} flag=\${COMP_WORDS[COMP_CWORD-1]} flags kind words done= item
  # Bash cuts --flag=value into three words.
  if [[ $word == = ]]; then word=; elif [[ $flag == = ]]; then flag=\${COMP_WORDS[COMP_CWORD-2]}; fi
  if ((COMP_CWORD == 1)); then
    flags='${namesOf(flags)}' words='${commands.map(({ name }) => name).join(' ')}'
  else
    case \${COMP_WORDS[1]} in
${commands.map(commandCase).join('\n')}
    esac
  fi
  [[ $word == -* && $flags ]] && kind=words words=$flags
  COMPREPLY=()
  case $kind in
    file) compopt -o default 2>/dev/null; return 0 ;;
    folder) compopt -o dirnames 2>/dev/null; return 0 ;;
    encoding*)
      [[ $kind == encodings && $word == *,* ]] && done=\${word%,*}, word=\${word##*,}
      words+=' ${names.join(' ')}'
      [[ $word ]] && words+=' ${aliases.join(' ')}' ;;
  esac
  [[ $word == -* ]] || word=$(tr '[:upper:]' '[:lower:]' <<<"$word")
  local IFS=' '
  for item in $words; do [[ $item == "$word"* ]] && COMPREPLY+=("$done$item"); done
  return 0
}
if type compopt &>/dev/null; then complete -F _utf utf; else complete -o default -F _utf utf; fi`;
}

function commandCase({ name, flags, operand }: Subcommand): string {
  const values = flags.flatMap(({ names, value }) =>
    value ? `          ${names.join('|')}) ${assign(value)} ;;\n` : [],
  );
  return `      ${name})
        case $flag in
${values.join('')}          *) ${assign(operand)} flags='${namesOf(flags)}' ;;
        esac ;;`;
}

function assign({ kind, words }: Value): string {
  return `kind=${kind} words='${words.join(' ')}'`;
}

function namesOf(flags: Flag[]): string {
  return flags.flatMap(({ names }) => names).join(' ');
}
