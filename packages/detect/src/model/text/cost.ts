import { symbolCost } from '../letters.ts';
import { ANY_SCRIPT, CJK, type CodePoint, describePoint, scriptCost } from './code-points.ts';
import { createJumbleCoster } from './jumble.ts';
import { priorsOf, wordCost } from './words.ts';

/** For each script met, the chance of each of its languages, given the words so far. */
type Chances = Map<number, number[]>;

const ASCII = 2.5;
const SYMBOL = 2;
const STRAY_MARK = 10;
const DIGIT_BY_LETTER = 3;
const SCRIPT_CHANGE = 6;
/** Chinese and Japanese put no space around a Latin word. */
const CJK_CHANGE = 2.5;
/** The cost of the first stretch between spaces that spells nothing, and of each later one. */
const FIRST_JUMBLE = 10;
const NEXT_JUMBLE = 3.5;

/**
 * How unlikely `text` is as something that a person wrote, in nats. Only the difference between two
 * texts means anything. It expects about a line, whose words in each script are mostly of one language.
 * @internal
 */
export function textCost(text: string, language?: string): number {
  const chances: Chances = new Map();
  const jumbleCost = createJumbleCoster();
  // The cost so far if every stretch is language, and if at least one is a jumble.
  let spelt = 0;
  let mixed = Number.POSITIVE_INFINITY;
  for (const stretch of text.split(/[\t ]/)) {
    const points: CodePoint[] = [];
    for (const character of stretch) points.push(describePoint(character.codePointAt(0) as number));
    const asLanguage = ASCII + languageCost(points, chances, language);
    const asJumble = points.every(({ isAscii }) => isAscii)
      ? Number.POSITIVE_INFINITY
      : points.reduce((sum, point) => sum + jumbleCost(point), ASCII);
    mixed = Math.min(
      mixed + Math.min(asLanguage, NEXT_JUMBLE + asJumble),
      spelt + FIRST_JUMBLE + asJumble,
    );
    spelt += asLanguage;
  }
  return Math.min(spelt, mixed);
}

/** The cost of words and of the symbols between them. */
function languageCost(points: CodePoint[], chances: Chances, language: string | undefined): number {
  const gap = describePoint(0x20);
  let cost = 0;
  for (let at = 0; at < points.length; ) {
    const start = at;
    const point = points[at++];
    const before = start > 0 ? points[start - 1] : gap;
    if (point.kind === 'symbol') {
      cost += SYMBOL + symbolCost(point, before, points.at(at) ?? gap);
    } else if (point.kind !== 'letter') {
      cost += point.kind === 'mark' ? STRAY_MARK + point.cost : ASCII;
    } else {
      const { script } = point;
      let languages = chances.get(script);
      if (!languages) {
        languages = priorsOf(script, language);
        chances.set(script, languages);
        cost += scriptCost(script);
      }
      while (at < points.length && continuesWord(points[at], script)) at++;
      if (script !== CJK && points.at(at)?.kind === 'digit') cost += DIGIT_BY_LETTER;
      cost += joinCost(before, point) + wordCost(points.slice(start, at), languages);
    }
  }
  return cost;
}

function continuesWord({ kind, script }: CodePoint, wordScript: number): boolean {
  // Latin, Greek and Cyrillic letters take the general combining marks.
  if (kind === 'mark' && script === ANY_SCRIPT) return wordScript <= 0x400;
  return script === wordScript && (kind === 'letter' || kind === 'mark');
}

/** The cost of starting a word right after `before`. */
function joinCost(before: CodePoint, first: CodePoint): number {
  if (before.kind === 'digit') return first.script === CJK ? 0 : DIGIT_BY_LETTER;
  if (before.kind !== 'letter' && before.kind !== 'mark') return 0;
  return before.script === CJK || first.script === CJK ? CJK_CHANGE : SCRIPT_CHANGE;
}
