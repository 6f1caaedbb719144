import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { folder, has, lines, plainEnv, posix } from './run.ts';

/** For each shell, a program that prints what its script in `./script` offers at the end of `$LINE`. */
const askers = {
  bash: `source ./script
    read -ra COMP_WORDS <<<"\${LINE//=/ = }"
    [[ $LINE == *' ' ]] && COMP_WORDS+=('')
    COMP_CWORD=$((\${#COMP_WORDS[@]} - 1))
    compopt() { [[ $2 == default ]] && COMPREPLY=($(compgen -f "$word")) || COMPREPLY=($(compgen -d "$word")); }
    _utf; printf '%s\\n' "\${COMPREPLY[@]}"`,
  fish: 'source ./script; complete -C "$LINE"',
  // Only the line editor can complete, so this types into a second zsh, which notes each match.
  zsh: `zmodload zsh/zpty; zpty inner zsh -f -i
    print -r 'autoload compinit; compinit -u -D; source ./script
      compadd() {
        (( \${@[(I)-[ADO]]} )) && { builtin compadd "$@"; return }
        local found; builtin compadd -O found "$@"; print -rl -- $found >>found; builtin compadd "$@"
      }
      comppostfuncs=(exit)' >setup
    zpty -w inner source ./setup; zpty -w -n inner "$LINE"$'\\t'
    while zpty -r inner; do :; done >/dev/null; cat found`,
};

describe.each(Object.keys(askers))('in %s', (shell) => {
  test.runIf(posix && has(shell)).each([
    ['utf co', 'completion convert count'],
    ['utf help de', 'detect'],
    ['utf completion z', 'zsh'],
    ['utf convert --in-', '--in-place'],
    ['utf convert --newline ', 'crlf keep lf'],
    ['utf check --newline ', 'any crlf lf'],
    ['utf convert -t kee', 'keep'],
    ['utf convert --to=utf-16b', 'utf-16be'],
    ['utf cat -f Shift_', 'shift_jis'],
    ['utf cat --from cp43', 'cp437'],
    ['utf cat --candidates gbk,euc-k', 'euc-kr'],
    ['utf cat -q no', 'notes notes.txt'],
    ['utf convert --out-dir no', 'notes'],
  ])('%j offers %s', async (line, offers) => {
    const { utf, path } = folder({ 'notes.txt': '', 'notes/a': '' });
    writeFileSync(path('script'), (await utf(['completion', shell])).bytes);
    const env = { ...plainEnv, HOME: path('.'), LINE: line };
    const printed = execFileSync(shell, ['-c', askers[shell]], {
      cwd: path('.'),
      env,
      timeout: 20000,
    });
    const words = lines(String(printed)).map((offer) => offer.replace(/\t.*|\/(\t.*)?$/, ''));
    const found = new Set(words.map((word) => word.replace(/.*[=,]/, '')).filter(Boolean));
    expect([...found].sort().join(' ')).toBe(offers);
  });
});
