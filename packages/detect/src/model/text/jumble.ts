import type { CodePoint } from './code-points.ts';

/** The chance that a character is predicted in each way, where the text so far allows that. */
const SEEN = 0.2;
const REPEATED = 0.2;
const MIRRORED = 0.1;
const NEXT_IN_ORDER = 0.05;

const HABIT = 16;
const HABITUAL = 6;

/**
 * Creates a model of characters that spell nothing: decorations, emoticons, drawings, formulas and
 * lists of letters. It gives the cost in nats of each next one. Such text uses a few characters over
 * and over, in patterns that repeat, mirror each other or follow the alphabet.
 */
export function createJumbleCoster(): (point: CodePoint) => number {
  const history = new Map<CodePoint, { count: number; before?: CodePoint; after?: CodePoint }>();
  let total = 0;
  let previous: CodePoint | undefined;
  return (point) => {
    if (point.isAscii) return point.jumbled;
    const last = previous && history.get(previous);
    const seen = history.get(point);
    let predicted = 0;
    let chance = 0;
    const predict = (share: number, outcome: number): void => {
      predicted += share;
      chance += share * outcome;
    };
    if (previous) predict(SEEN, (seen?.count ?? 0) / total);
    if (previous) predict(NEXT_IN_ORDER, +followsInOrder(previous, point));
    if (last?.after) predict(REPEATED, +(last.after === point));
    if (last?.before) predict(MIRRORED, +(last.before === point));

    if (last) last.after = point;
    if (seen) seen.count++;
    else history.set(point, previous ? { count: 1, before: previous } : { count: 1 });
    total++;
    previous = point;
    // How rare a character is at large stops counting once the text has made a habit of it.
    const cost = (seen?.count ?? 0) > HABIT ? HABITUAL : point.jumbled;
    return -Math.log(chance + (1 - predicted) * Math.exp(-cost));
  };
}

/** Whether one character is the next after another, or its other case. */
function followsInOrder(first: CodePoint, second: CodePoint): boolean {
  const step = second.text.charCodeAt(0) - first.text.charCodeAt(0);
  return step === 1 || (second.kind === 'letter' && Math.abs(step) === 0x20);
}
