import { checkText } from './arguments.ts';
import { automaton, START } from './automaton.ts';
import { plainRun } from './kinds.generated.ts';

/** In UTF-16 units. Over a shorter run, the automaton is done before a regular expression pays. */
const MIN_RUN = 32;

/** How many extended grapheme clusters `text` has: the characters that a reader would count. */
export function countGraphemes(text: string): number {
  checkText(text);
  let count = 0;
  let counted = 0;
  // Long plain runs are counted by their length. Where there are few, as in Thai or Hindi, the
  // probes for them thin out.
  for (
    let probe = 0, gap = 1;
    probe + 2 * MIN_RUN < text.length;
    probe = plainRun.lastIndex + gap
  ) {
    plainRun.lastIndex = probe;
    plainRun.test(text);
    const run = plainRun.lastIndex - probe;
    if (run < MIN_RUN) {
      gap = 2 * gap + MIN_RUN;
    } else {
      count += countBetween(text, counted, probe + 1) + run - 2;
      counted = probe + run - 1;
      gap = 1;
    }
  }
  return count + countBetween(text, counted, text.length);
}

/** How many clusters lie between two boundaries. */
function countBetween(text: string, start: number, end: number): number {
  const { step } = automaton();
  // `| 0` lets V8 keep these as machine integers, which saves a sixth of the time.
  let state = START | 0;
  let count = 0;
  for (let index = start | 0; index < end; index++) {
    const codePoint = text.codePointAt(index) as number;
    if (codePoint > 0xffff) index++;
    state = step(state, codePoint);
    count += state & 1;
  }
  return count;
}
