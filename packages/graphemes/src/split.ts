import { checkText } from './arguments.ts';
import { automaton, START } from './automaton.ts';
import { skipForward } from './boundaries.ts';

/** With this many clusters at a time they die young, so long text costs no more a cluster than short. */
const BATCH = 4096;

/** The clusters of `text`, in order. */
export function splitGraphemes(text: string): string[] {
  checkText(text);
  const { step } = automaton();
  const clusters: string[] = [];
  let state = START;
  let start = 0;
  for (let index = 0, { length } = text; index < length; index++) {
    const codePoint = text.codePointAt(index) as number;
    state = step(state, codePoint);
    if (state & 1 && index > 0) {
      clusters.push(index - start === 1 ? text[start] : text.slice(start, index));
      start = index;
    }
    if (codePoint > 0xffff) index++;
  }
  if (text) clusters.push(text.slice(start));
  return clusters;
}

/** The clusters of `text`, each found when it is asked for. */
export function graphemes(text: string): IterableIterator<string> {
  checkText(text);
  return iterate(text);
}

/** `text` with its clusters in reverse order. New neighbours may join, as two half flags do. */
export function reverseGraphemes(text: string): string {
  checkText(text);
  let reversed = '';
  for (let start = 0; start < text.length; ) {
    const end = text.length - start > BATCH ? skipForward(text, start, BATCH) : text.length;
    reversed = splitGraphemes(text.slice(start, end)).reverse().join('') + reversed;
    start = end;
  }
  return reversed;
}

function* iterate(text: string): Generator<string, void> {
  for (let start = 0; start < text.length; ) {
    const end = skipForward(text, start, 1);
    yield text.slice(start, end);
    start = end;
  }
}
