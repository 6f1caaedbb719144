import type { Command } from 'commander';
import { bashScript } from '../completion/bash.ts';
import { fishScript } from '../completion/fish.ts';
import { grammarOf } from '../completion/grammar.ts';
import { zshScript } from '../completion/zsh.ts';
import { print } from '../output/print.ts';

const scripts = { bash: bashScript, zsh: zshScript, fish: fishScript };

/** `utf completion` */
export function completion(shell: keyof typeof scripts, program: Command): Promise<void> {
  return print([scripts[shell](grammarOf(program))]);
}
