import { Argument, type Command } from 'commander';
import { define, inAnyCase } from '../define.ts';

/** The argument and the help of `utf completion`. */
export function defineCompletion(program: Command): void {
  define(program, {
    name: 'completion',
    summary: 'print tab completion for bash, zsh or fish',
    options: [],
    examples: [
      ['completion bash > ~/.local/share/bash-completion/completions/utf', 'bash'],
      ['completion zsh > ~/.zfunc/_utf', 'zsh, with that folder in fpath'],
      ['completion fish > ~/.config/fish/completions/utf.fish', 'fish'],
    ],
  })
    .addArgument(inAnyCase(new Argument('<shell>', 'the shell').choices(['bash', 'zsh', 'fish'])))
    .action(async (shell) =>
      (await import('../../commands/completion.ts')).completion(shell, program),
    );
}
