import { textCost } from '@x/detect';
import type { RepairStep } from './contract.ts';
import { applyEdits, type Edit } from './edits.ts';
import { isOtherLetter } from './sequences.ts';

/** All that one mistake would explain in a line. */
export interface Reversal {
  step: RepairStep;
  /** The gain, in nats, that it has to show. */
  bar: number;
  /** The cost of each change between right text and such mojibake within the line. */
  switchCost: number;
  edits: Edit[];
  /** The indexes of the characters that this mistake cannot have made, in order. */
  strays: number[];
}

/** The edits of a reversal that are worth making, and how much likelier they make the line. */
export interface Choice {
  edits: Edit[];
  gain: number;
}

/** A word's edits, or a stray, which has none. */
interface Part {
  index: number;
  edits: Edit[];
  gain: number;
}

/** The cost of each stray near an edit. In a jumble of characters, a few are well-formed by chance. */
const CROWDING = 1.5;
/** How far a word is read on each side of an edit. */
const REACH = 8;

/** How much likelier some neighbouring edits make the word that they are in, within some bounds. */
function gainInWord(
  line: string,
  edits: readonly Edit[],
  language: string | undefined,
  from: number,
  to = line.length,
): number {
  let start = edits[0].index;
  let end = endOf(edits);
  for (const least = Math.max(start - REACH, from); start > least && line[start - 1] > ' '; )
    start--;
  for (const most = Math.min(end + REACH, to); end < most && line[end] > ' '; ) end++;
  const word = line.slice(start, end);
  return textCost(word, language) - textCost(applyEdits(word, edits, start), language);
}

/**
 * Weighs the line as it stands, whose cost is `standing`, against the line with the mistake undone:
 * in all of it, or in the words that gain by it.
 */
export function chooseEdits(
  line: string,
  standing: number,
  { edits, strays, switchCost }: Reversal,
  language: string | undefined,
): Choice {
  const weigh = (chosen: Edit[], switches: number): Choice => {
    const losses = doubtOf(chosen);
    // A line that has switched to and fro once is likely to again.
    const switching = switchCost * Math.min(switches, 2) + Math.max(switches - 2, 0);
    const cost = textCost(applyEdits(line, chosen), language);
    const crowding =
      CROWDING * Math.max(countStraysNear(chosen, strays, line) - 2 * chosen.length, 0);
    return { edits: chosen, gain: standing - cost - switching - losses - crowding };
  };
  const words = groupByWord(line, edits);
  if (words.length === 1 && strays.length === 0) return weigh(edits, 0);

  const gainOf = (word: Edit[], at: number): number => {
    if (strays.length === 0 && isPlain(word)) return 2 * switchCost;
    const from = at > 0 ? endOf(words[at - 1]) : 0;
    return gainInWord(line, word, language, from, words.at(at + 1)?.[0].index) - doubtOf(word);
  };
  const parts: Part[] = [
    ...words.map((word, at) => ({ index: word[0].index, edits: word, gain: gainOf(word, at) })),
    ...strays.map((index) => ({ index, edits: [], gain: Number.NEGATIVE_INFINITY })),
  ].sort((one, other) => one.index - other.index);
  const garbled = findGarbled(parts, switchCost);
  const chosen = parts.flatMap((part, at) => (garbled[at] ? part.edits : []));
  const switches = garbled.filter((is, at) => at > 0 && is !== garbled[at - 1]).length;
  const some = chosen.length > 0 ? weigh(chosen, switches) : { edits: [], gain: 0 };
  const isDoubted = parts.some((part, at) => !garbled[at] && doubtOf(part.edits) > 0);
  if (strays.length > 0 || chosen.length === edits.length || isDoubted) return some;
  // A word alone does not show its language, which the whole line may.
  const all = weigh(edits, 0);
  return all.gain >= some.gain ? all : some;
}

/** Whether a word's edits are too many to be chance, in a line that has nothing against them. */
function isPlain(word: Edit[]): boolean {
  return doubtOf(word) === 0 && word.reduce((sum, { length }) => sum + length, 0) >= 6;
}

/** One edit that is beyond doubt vouches for the others. */
function doubtOf(edits: Edit[]): number {
  return edits.every(({ doubt }) => doubt)
    ? edits.reduce((sum, { doubt = 0 }) => sum + doubt, 0)
    : 0;
}

function countStraysNear(edits: Edit[], strays: number[], line: string): number {
  let next = 0;
  return strays.filter((stray) => {
    while (next < edits.length && edits[next].index + edits[next].length + REACH <= stray) next++;
    return (
      next < edits.length &&
      edits[next].index - REACH <= stray &&
      !isOtherLetter(line.charCodeAt(stray))
    );
  }).length;
}

function endOf(edits: readonly Edit[]): number {
  const { index, length } = edits[edits.length - 1];
  return index + length;
}

function groupByWord(line: string, edits: Edit[]): Edit[][] {
  const words: Edit[][] = [];
  let end = 0;
  for (const edit of edits) {
    if (words.length > 0 && /^[a-z]*$/i.test(line.slice(end, edit.index))) {
      words[words.length - 1].push(edit);
    } else {
      words.push([edit]);
    }
    end = edit.index + edit.length;
  }
  return words;
}

/** Which parts are garbled, on the path that gains most after paying for its switches (Viterbi). */
function findGarbled(parts: Part[], switchCost: number): boolean[] {
  /** For each part, by how much the best path that repairs it leads the best that leaves it. */
  const leads: number[] = [];
  let carried = 0;
  for (const { gain } of parts) {
    leads.push(carried + gain);
    carried = Math.max(-switchCost, Math.min(switchCost, carried + gain));
  }
  const garbled: boolean[] = Array(parts.length);
  let pull = 0;
  for (let at = parts.length - 1; at >= 0; at--) {
    garbled[at] = leads[at] + pull > 0;
    pull = garbled[at] ? switchCost : -switchCost;
  }
  return garbled;
}
