import { automaton } from './automaton.ts';
import { REGIONAL } from './kinds.ts';

/** In UTF-16 units. A shorter run costs less to read again than to remember. */
const LONG_RUN = 16;

/**
 * The long run that was read last. Without it, a cursor that walks through a run would read back to
 * the start at every step, in quadratic time. It is dropped at the next microtask, to free the text.
 */
let known: { text: string; start: number; end: number } | undefined;

/** Where the run of regional indicators that reaches up to `end` starts. */
export function flagsStart(text: string, end: number): number {
  const { kindOf } = automaton();
  let start = end;
  while (start > 1 && kindOf(text.codePointAt(start - 2) as number) === REGIONAL) {
    start -= 2;
    if (
      end - start === LONG_RUN &&
      known?.text === text &&
      known.start <= start &&
      start <= known.end
    ) {
      start = known.start;
    }
  }
  if (end - start >= LONG_RUN) {
    if (!known) Promise.resolve().then(forget);
    known = { text, start, end };
  }
  return start;
}

function forget(): void {
  known = undefined;
}
