export { automaton as graphemeAutomaton } from './automaton.ts';
export { nextBoundary, previousBoundary } from './boundaries.ts';
export { createGraphemeBreaker, type GraphemeBreaker, isGraphemeBreak } from './breaker.ts';
export { countGraphemes } from './count.ts';
export { unicodeVersion } from './kinds.generated.ts';
export { sliceGraphemes } from './slice.ts';
export { graphemes, reverseGraphemes, splitGraphemes } from './split.ts';
export { createGraphemeSplitter, type GraphemeSplitter } from './splitter.ts';
