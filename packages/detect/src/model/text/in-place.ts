import { type Character, edge } from '../characters.ts';
import { letterModels } from '../letters.generated.ts';
import { pairCost, symbolCost } from '../letters.ts';
import { families } from '../priors.ts';
import { describePoint } from './code-points.ts';

/** The cost of a pair with a letter that the language lacks. */
const NO_SUCH_PAIR = 10;

/**
 * The cost of the second of three characters between the other two, in each language that is saved
 * in `encoding`. It is a rough stand-in for `textCost` that can be stored, and added up over a line.
 * @internal
 */
export function costsInPlace(characters: string, encoding: string): number[] {
  const [before, point, after] = Array.from(characters, (one) => describePoint(one.charCodeAt(0)));
  const [previous, letter, next] = [before, point, after].map((one) =>
    one.kind === 'letter' ? one : edge(),
  );
  const placed = point.kind === 'symbol' ? symbolCost(point, before, after) : 0;
  return families
    .flatMap(({ languages, encodings }) => (encoding in encodings ? Object.keys(languages) : []))
    .map((tag) => letterModels.findIndex((model) => model.tag === tag))
    .map((model) => placed + costAfter(previous, letter, model) + costAfter(letter, next, model));
}

function costAfter(first: Character, second: Character, model: number): number {
  if (first === edge() && second === edge()) return 0;
  if (first.slots[model] < 0) return NO_SUCH_PAIR;
  return Math.min(pairCost([first, second], model) - pairCost([first], model), NO_SUCH_PAIR);
}
