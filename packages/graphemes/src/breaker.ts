import { checkCodePoint } from './arguments.ts';
import { automaton, START } from './automaton.ts';

/** Finds cluster boundaries in a text that comes one code point at a time, in constant memory. */
export interface GraphemeBreaker {
  /** Takes the next code point. True if a cluster starts at it, as one does at the first. */
  next(codePoint: number): boolean;
  /** Starts a new text. */
  reset(): void;
}

/** Creates a breaker at the start of a text. */
export function createGraphemeBreaker(): GraphemeBreaker {
  const { step } = automaton();
  let state = START;
  return {
    next(codePoint) {
      checkCodePoint(codePoint);
      state = step(state, codePoint);
      return (state & 1) === 1;
    },
    reset() {
      state = START;
    },
  };
}

/**
 * Whether a text of just these two code points is two clusters. Inside a longer text, flags, emoji
 * sequences and Indic conjuncts depend on what came before: use a breaker there.
 */
export function isGraphemeBreak(before: number, after: number): boolean {
  const breaker = createGraphemeBreaker();
  breaker.next(before);
  return breaker.next(after);
}
