import type { Contender } from './contenders.ts';
import { contextAt } from './context.ts';
import { hintFor } from './expectations.ts';
import { createHypotheses, hear, noiseCost } from './hypotheses.ts';
import type { Question } from './question.ts';
import { findNonAscii } from './scan.ts';
import { createSampler } from './words.ts';

/** What the words say. */
export interface Outcome {
  /** The chance that each contender is the right one. */
  chances: number[];
  /** The logarithm of how much likelier the words are as legacy text than as noise. */
  fit: number;
}

/** A contender this many nats behind the best is dropped. */
const BEAM = 28;
/** The prior of a text that no model fits, which may be in any of the contenders. */
const UNKNOWN_LANGUAGE = 1e-3;
/** The prior of a declared encoding, where all the others have about 1 between them. */
const DECLARED = 2000;
/** The cost of assuming that a file is damaged. */
const DAMAGE = 8;
/** Divides all scores. Fitted on held-out text by scripts/calibrate.ts. */
const TEMPERATURE = 1.1;

/** Scores the contenders word by word, until the words run out or one alone is left. */
export function judge(
  bytes: Uint8Array,
  contenders: readonly Contender[],
  { language, partial }: Question,
  isDeclared: (contender: Contender) => boolean,
): Outcome {
  const hint = hintFor(language);
  const context = contextAt(bytes, findNonAscii(bytes));
  const all = contenders.map((contender) => {
    const hypotheses = createHypotheses(contender, hint, context);
    const declared = isDeclared(contender);
    const damage = contender.errors > 0 ? DAMAGE + 2 * Math.log(contender.errors) : 0;
    const shift =
      (declared ? Math.log(DECLARED / Math.min(hypotheses.prior, 1)) : 0) - damage - contender.cost;
    hypotheses.scores = hypotheses.scores.map((score) => score + shift);
    const unknown = (declared ? 0 : Math.log(UNKNOWN_LANGUAGE / contenders.length)) - damage;
    return { hypotheses, unknown, best: 0 };
  });

  const nextWord = createSampler(bytes, partial);
  const sparse = isSparse(bytes);
  let running = all;
  let leading = 0;
  for (let word = nextWord(); word; word = nextWord()) {
    const exhibit = {
      start: word.start,
      end: word.end,
      open: word.open,
      weight: word.weight,
      bytes,
      noise: noiseCost(bytes, word),
      sparse,
    };
    leading = Number.NEGATIVE_INFINITY;
    for (const entry of running) {
      hear(entry.hypotheses, exhibit);
      entry.best = Math.max(...entry.hypotheses.scores);
      leading = Math.max(leading, entry.best);
    }
    running = running.filter(({ best }) => best > leading - BEAM);
    if (running.length === 1 && leading > BEAM) break;
  }

  const totals = all.map((entry) =>
    logSum(running.includes(entry) ? [...entry.hypotheses.scores, entry.unknown] : [entry.unknown]),
  );
  const tempered = totals.map((total) => total / TEMPERATURE);
  const whole = logSum(tempered);
  return { chances: tempered.map((total) => Math.exp(total - whole)), fit: logSum(totals) };
}

function isSparse(bytes: Uint8Array): boolean {
  for (let at = 1; at < bytes.length; at++) if (bytes[at] & bytes[at - 1] & 0x80) return false;
  return true;
}

function logSum(logarithms: number[]): number {
  const highest = Math.max(...logarithms);
  return highest + Math.log(logarithms.reduce((sum, value) => sum + Math.exp(value - highest), 0));
}
