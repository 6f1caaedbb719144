import { checkText, positionOf } from './arguments.ts';
import { automaton, START } from './automaton.ts';
import { flagsStart } from './flags.ts';
import { REGIONAL } from './kinds.ts';
import { isExtendOrZwj, looksAcrossMarks } from './rules.ts';

/** The first cluster boundary after `index`, or the length of `text` if there is none. */
export function nextBoundary(text: string, index: number): number {
  checkText(text);
  let next = Math.max(positionOf('index', index) + 1, 0);
  while (!isBoundary(text, next)) next++;
  return Math.min(next, text.length);
}

/** The last cluster boundary before `index`, or 0 if there is none. */
export function previousBoundary(text: string, index: number): number {
  checkText(text);
  let previous = Math.min(positionOf('index', index) - 1, text.length);
  while (!isBoundary(text, previous)) previous--;
  return Math.max(previous, 0);
}

/** The boundary `count` clusters after the boundary `from`, or the end of the text. */
export function skipForward(text: string, from: number, count: number): number {
  const { step } = automaton();
  let state = START;
  let started = 0;
  for (let index = from; index < text.length; index++) {
    const codePoint = text.codePointAt(index) as number;
    state = step(state, codePoint);
    started += state & 1;
    if (started > count) return index;
    if (codePoint > 0xffff) index++;
  }
  return text.length;
}

/** The boundary `count` clusters before the end of the text, or 0. */
export function skipBack(text: string, count: number): number {
  let index = text.length;
  for (let left = count; left > 0 && index > 0; left--) index = previousBoundary(text, index);
  return index;
}

/** Runs the automaton over the shortest stretch that settles the question. */
function isBoundary(text: string, index: number): boolean {
  if (index <= 0 || index >= text.length) return true; // GB1, GB2
  if (isPairAt(text, index - 1)) return false;
  const { kindOf, step } = automaton();
  const at = (index: number): number => text.codePointAt(index) as number;
  let start = stepBack(text, index);
  const last = kindOf(at(start));
  const next = kindOf(at(index));
  // GB12, GB13: regional indicators pair up from the left, and a pair is four units long.
  if (last === REGIONAL && next === REGIONAL) return (index - flagsStart(text, index)) % 4 === 0;
  if (looksAcrossMarks(last, next)) {
    while (start > 0 && isExtendOrZwj(kindOf(at(start)))) start = stepBack(text, start);
  }
  let state = START;
  for (; start <= index; start += isPairAt(text, start) ? 2 : 1) {
    state = step(state, at(start));
  }
  return (state & 1) === 1;
}

function stepBack(text: string, index: number): number {
  return index > 1 && isPairAt(text, index - 2) ? index - 2 : index - 1;
}

function isPairAt(text: string, index: number): boolean {
  return (text.codePointAt(index) as number) > 0xffff;
}
