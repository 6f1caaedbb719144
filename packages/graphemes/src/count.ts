import { checkText } from './arguments.ts';
import { automaton, START } from './automaton.ts';

/** How many extended grapheme clusters `text` has: the characters that a reader would count. */
export function countGraphemes(text: string): number {
  checkText(text);
  const { kinds, transitions } = automaton();
  let state = START;
  let count = 0;
  for (let index = 0; index < text.length; index++) {
    const codePoint = text.codePointAt(index) as number;
    if (codePoint > 0xffff) index++;
    state = transitions[state + kinds[codePoint]];
    count += state & 1;
  }
  return count;
}
