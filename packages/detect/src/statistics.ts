import type { Contender } from './contenders.ts';
import { contextAt, ENGLISH } from './context.ts';
import { outlookOf } from './expectations.ts';
import { type Hypotheses, hear, noiseCost } from './hypotheses.ts';
import type { Question } from './question.ts';
import { findNonAscii } from './scan.ts';
import { createSampler, type Word } from './words.ts';

/** What the words say. */
export interface Outcome {
  /** The chance that each contender is the right one. */
  chances: number[];
  /** The logarithm of how much likelier the words are as legacy text than as noise. */
  fit: number;
}

interface Course {
  bytes: Uint8Array;
  partial: boolean;
  sparse: boolean;
}

interface Runner extends Hypotheses {
  /** What is added to all of its scores. */
  shift: number;
  /** The score of its text being in a language that no model fits. */
  unknown: number;
  best: number;
}

/** A contender this many nats behind the best is dropped. */
const BEAM = 17;
/** A score, in nats, that shows a reading to be language and not noise. */
const CONVINCING = 18;
/** After this many words, only those that the contenders read differently are heard. */
const WARM_UP = 8;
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
  const anyUnknown = Math.log(UNKNOWN_LANGUAGE / contenders.length);
  const createRunner = (contender: Contender): Runner => {
    const outlook = outlookOf(contender.encodings, language);
    const declared = isDeclared(contender);
    const damage = contender.errors > 0 ? DAMAGE + 2 * Math.log(contender.errors) : 0;
    const boost = declared ? Math.log(DECLARED / Math.min(outlook.prior, 1)) : 0;
    const unknown = (declared ? 0 : anyUnknown) - damage;
    const shift = boost - damage - contender.cost;
    return { contender, outlook, scores: outlook.scores.slice(), shift, unknown, best: shift };
  };
  const course = { bytes, partial, sparse: language === undefined && isSparse(bytes) };
  let runners = contenders.map(createRunner);
  let finalists = race(course, runners, BEAM);
  if (finalists.length === 1 && finalists[0].best > CONVINCING) {
    return { chances: runners.map((runner) => +(runner === finalists[0])), fit: finalists[0].best };
  }
  // If all that are left are worse than noise, an odd first word may have cost the right one its place.
  if (finalists.every(({ best }) => best < -BEAM / 2)) {
    runners = contenders.map(createRunner);
    finalists = race(course, runners, 4 * BEAM);
  }

  const context = contextAt(bytes, findNonAscii(bytes));
  const totals = runners.map((runner) => {
    const { scores, outlook, shift, unknown } = runner;
    if (!finalists.includes(runner)) return unknown;
    const factorOf = (index: number): number => context[outlook.models[index] ?? ENGLISH];
    return logSum([
      unknown,
      ...scores.map((score, index) => score + shift + Math.log(factorOf(index))),
    ]);
  });
  const tempered = totals.map((total) => total / TEMPERATURE);
  const whole = logSum(tempered);
  return { chances: tempered.map((total) => Math.exp(total - whole)), fit: logSum(totals) };
}

/** Lets the runners hear word after word, and gives those within `beam` of the best at the end. */
function race({ bytes, partial, sparse }: Course, runners: Runner[], beam: number): Runner[] {
  const nextWord = createSampler(bytes, partial);
  let running = runners;
  let leading = 0;
  for (let heard = 0; running.length > 1 || leading <= CONVINCING; heard++) {
    const word = nextWord();
    if (!word) break;
    if (heard >= WARM_UP && leading > CONVINCING && !isDisputed(bytes, word, running)) continue;
    const { start, end, open, weight } = word;
    const exhibit = { start, end, open, weight, bytes, noise: noiseCost(bytes, word), sparse };
    leading = Number.NEGATIVE_INFINITY;
    for (const runner of running) {
      hear(runner, exhibit);
      runner.best = highestOf(runner.scores) + runner.shift;
      leading = Math.max(leading, runner.best);
    }
    const cutoff = leading - beam;
    running = running.filter(({ best }) => best > cutoff);
  }
  return running;
}

function isDisputed(bytes: Uint8Array, { start, end }: Word, runners: Runner[]): boolean {
  const first = runners[0].contender.reader;
  for (const {
    contender: { reader },
  } of runners) {
    if (typeof first === 'string' || typeof reader === 'string') return true;
    for (let at = start; at < end; at++) {
      if (reader.table.charCodeAt(bytes[at]) !== first.table.charCodeAt(bytes[at])) return true;
    }
  }
  return false;
}

function highestOf(values: number[]): number {
  let highest = values[0];
  for (let index = 1; index < values.length; index++)
    if (values[index] > highest) highest = values[index];
  return highest;
}

function isSparse(bytes: Uint8Array): boolean {
  for (let at = 1; at < bytes.length; at++) if (bytes[at] & bytes[at - 1] & 0x80) return false;
  return true;
}

function logSum(logarithms: number[]): number {
  const highest = highestOf(logarithms);
  return highest + Math.log(logarithms.reduce((sum, value) => sum + Math.exp(value - highest), 0));
}
