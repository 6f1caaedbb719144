import { textCost } from '@x/detect';
import type { Repair, RepairStep } from './contract.ts';
import { applyEdits, type Edit } from './edits.ts';
import { pageReversals } from './misread-page.ts';
import { misreadingsOf, utf8Reversal } from './misread-utf8.ts';
import type { Neighbours } from './neighbours.ts';
import { mayBeOtherPage } from './screen/accents.ts';
import { familiesIn, mayBeUtf8 } from './screen/runs.ts';
import { chooseEdits, type Reversal } from './weigh-edits.ts';

/** One mistake to undo, and by how many nats it clears its bar. */
interface Undoing {
  step: RepairStep;
  edits: Edit[];
  margin: number;
  /** How many characters it cannot have made. */
  strays: number;
}

/** Each mistake doubles the mojibake, so no real line has come through more than this. */
const MAX_MISTAKES = 32;
/** Whatever its neighbours suggest, a repair has to make the line this much likelier, in nats. */
const LEAST_GAIN = 3;

/**
 * Undoes one mistake after another, last made first, until the line has none. So repairing the
 * result changes nothing.
 */
export function repairLine(
  line: string,
  neighbours: Neighbours,
  language: string | undefined,
): Repair[] {
  let repairs: Repair[] = [];
  let text = line;
  for (let undone = 0; undone <= MAX_MISTAKES; undone++) {
    const undoing = findMistake(text, neighbours, language);
    if (!undoing) return repairs;
    repairs = compose(repairs, undoing, text);
    text = applyEdits(text, undoing.edits);
  }
  return [];
}

function findMistake(
  line: string,
  neighbours: Neighbours,
  language: string | undefined,
): Undoing | undefined {
  let standing: number | undefined;
  let best: Undoing | undefined;
  function consider(reversal: Reversal): void {
    standing ??= textCost(line, language);
    const { edits, gain } = chooseEdits(line, standing, reversal, language);
    const margin = gain - reversal.bar + neighbours.credit(reversal.step);
    if (gain >= LEAST_GAIN && margin > (best?.margin ?? 0))
      best = { step: reversal.step, edits, margin, strays: reversal.strays.length };
  }

  const tried = new Set<string>();
  const families = neighbours.hasUtf8() || mayBeUtf8(line) ? familiesIn(line) : 0;
  for (const misreading of misreadingsOf(families)) {
    // A rival has to explain as much as the best so far. What that leaves is looked at again.
    const reversal = utf8Reversal(line, misreading, best?.strays ?? line.length);
    if (!reversal) continue;
    const result = applyEdits(line, reversal.edits);
    if (!tried.has(result) || neighbours.credit(reversal.step) > 0) consider(reversal);
    tried.add(result);
  }
  if (best?.strays === 0) return best;
  if (neighbours.pages().length > 0 || mayBeOtherPage(line, neighbours.hintedPage !== undefined))
    pageReversals(line, neighbours, language).forEach(consider);
  return best;
}

/** The repairs that do what `repairs` did, which gave `text`, and then undo one more mistake. */
function compose(repairs: Repair[], { step, edits }: Undoing, text: string): Repair[] {
  const composed: Repair[] = [];
  /** What to add to an index in the line as given, past the repairs taken, for that in `text`. */
  let shift = 0;
  let next = 0;
  const take = (): Repair => {
    const repair = repairs[next++];
    shift += repair.replacement.length - repair.length;
    return repair;
  };
  const nextStart = (): number => (repairs[next]?.index ?? Number.POSITIVE_INFINITY) + shift;

  for (let at = 0; at < edits.length; ) {
    while (nextStart() + (repairs[next]?.replacement.length ?? 0) <= edits[at].index)
      composed.push(take());
    // Edits and earlier repairs that overlap become one repair.
    const first = at;
    const start = Math.min(edits[at].index, nextStart());
    const index = start - shift;
    let end = edits[at].index + edits[at++].length;
    let later: RepairStep[] = [];
    for (;;) {
      if (nextStart() < end) {
        end = Math.max(end, nextStart() + repairs[next].replacement.length);
        const { steps } = take();
        if (steps.length > later.length) later = steps;
      } else if (edits[at]?.index < end) {
        end = Math.max(end, edits[at].index + edits[at++].length);
      } else {
        break;
      }
    }
    const replacement = applyEdits(text.slice(start, end), edits.slice(first, at), start);
    composed.push({ index, length: end - shift - index, replacement, steps: [step, ...later] });
  }
  return composed.concat(repairs.slice(next));
}
