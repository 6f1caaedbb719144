import { kindRuns } from './kinds.generated.ts';
import { KINDS, type Kind } from './kinds.ts';
import { advance, breaks, startOfText } from './rules.ts';

/** The rules, compiled to two table lookups a code point. */
export interface Automaton {
  kindOf(codePoint: number): Kind;
  /** The state after one more code point. It is odd if a cluster starts at that code point. */
  step(state: number, codePoint: number): number;
}

/** The state at the start of a text. It serves at any boundary, for no rule looks across one. */
export const START = 0;

/** A state is where its row starts. Rows have an odd length, so that every other state is odd. */
const ROW = KINDS | 1;

let compiled: Automaton | undefined;

/** The automaton, which is built on first use. A text starts in state 0. @internal */
export function automaton(): Automaton {
  compiled ??= compile();
  return compiled;
}

/** V8 treats tables that a closure holds as constants, which makes counting a tenth faster. */
function compile(): Automaton {
  const kinds = unpackKinds();
  const transitions = compileRules();
  return {
    kindOf: (codePoint) => kinds[codePoint],
    step: (state, codePoint) => transitions[state + kinds[codePoint]],
  };
}

function unpackKinds(): Uint8Array {
  const kinds = new Uint8Array(0x110000);
  let start = 0;
  for (const run of kindRuns.split(/(?=[A-Z])/)) {
    const kind = run.charCodeAt(0) - 65;
    const end = start + Number.parseInt(run.slice(1) || '1', 36);
    // Nine tenths of the table are never written, so the system gives them no memory.
    if (kind) kinds.fill(kind, start, end);
    start = end;
  }
  return kinds;
}

/** Visits every context that a text can reach. Each gets two equal rows, an even and an odd one. */
function compileRules(): Uint16Array {
  const contexts = [startOfText];
  const keys = [`${Object.values(startOfText)}`];
  const transitions: number[] = [];
  for (const context of contexts) {
    const row = new Array<number>(ROW);
    for (let kind = 0; kind < KINDS; kind++) {
      const next = advance(context, kind);
      const key = `${Object.values(next)}`;
      if (!keys.includes(key)) {
        keys.push(key);
        contexts.push(next);
      }
      row[kind] = (2 * keys.indexOf(key) + Number(breaks(context, kind))) * ROW;
    }
    transitions.push(...row, ...row);
  }
  return new Uint16Array(transitions);
}
