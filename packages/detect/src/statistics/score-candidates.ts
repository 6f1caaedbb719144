import { ENGLISH } from '../model/languages.ts';
import type { ResolvedOptions } from '../options.ts';
import { findNonAscii } from '../structure/scan.ts';
import type { Candidate } from './candidates.ts';
import { contextAt } from './context.ts';
import { languagePriorsOf } from './language-priors.ts';
import { type Hypotheses, inTextOf, scoreWord } from './score-word.ts';
import { createSampler, type Word } from './words.ts';

/** What the words say. */
export interface Outcome {
  /** The chance that each candidate is the right one. */
  chances: number[];
  /** The logarithm of how much likelier the words are as legacy text than as noise. */
  fit: number;
  /** The letter model of the likeliest language, unless that is a mix or CJK. */
  model: number | undefined;
}

interface Text {
  bytes: Uint8Array;
  partial: boolean;
  sparse: boolean;
}

interface CandidateScore extends Hypotheses {
  /** What is added to all of its scores. */
  shift: number;
  /** The score of its text being in a language that no model fits. */
  unknown: number;
  best: number;
}

/** A candidate this many nats behind the best is dropped. */
const BEAM = 17;
/** A score, in nats, that shows a reading to be language and not noise. */
const CONVINCING = 18;
/** After this many words, only those that the candidates read differently are scored. */
const WARM_UP = 8;
/** The prior of a text that no model fits, which may be in any of the candidates. */
const UNKNOWN_LANGUAGE = 1e-3;
/** The prior of a declared encoding, where all the others have about 1 between them. */
const DECLARED = 2000;
/** The cost of assuming that a file is damaged. */
const DAMAGE = 8;
/** Divides all scores. scripts/calibrate.ts checks it on held-out text. */
const TEMPERATURE = 1.05;

/** Scores the candidates word by word, until the words run out or one alone is left. */
export function scoreCandidates(
  bytes: Uint8Array,
  candidates: readonly Candidate[],
  { language, partial }: ResolvedOptions,
  isDeclared: (candidate: Candidate) => boolean,
): Outcome {
  const anyUnknown = Math.log(UNKNOWN_LANGUAGE / candidates.length);
  const startScore = (candidate: Candidate): CandidateScore => {
    const priors = languagePriorsOf(candidate.encodings, language);
    const declared = isDeclared(candidate);
    const damage = candidate.errors > 0 ? DAMAGE + 2 * Math.log(candidate.errors) : 0;
    const boost = declared ? Math.log(DECLARED / Math.min(priors.prior, 1)) : 0;
    const unknown = (declared ? 0 : anyUnknown) - damage;
    const shift = boost - damage - candidate.cost;
    return { candidate, priors, scores: priors.scores.slice(), shift, unknown, best: shift };
  };
  const text = { bytes, partial, sparse: language === undefined && isSparse(bytes) };
  let entries = candidates.map(startScore);
  let survivors = prune(text, entries, BEAM);
  if (survivors.length === 1 && survivors[0].best > CONVINCING) {
    const chances = entries.map((entry) => +(entry === survivors[0]));
    return { chances, fit: survivors[0].best, model: likeliestModel(survivors) };
  }
  // If all that are left are worse than noise, an odd first word may have cost the right one its place.
  if (survivors.every(({ best }) => best < -BEAM / 2)) {
    entries = candidates.map(startScore);
    survivors = prune(text, entries, 4 * BEAM);
  }

  const context = contextAt(bytes, findNonAscii(bytes));
  const totals = entries.map((entry) => {
    const { scores, priors, shift, unknown } = entry;
    if (!survivors.includes(entry)) return unknown;
    const gainOf = (index: number): number => context[priors.models[index] ?? ENGLISH];
    return logSum([unknown, ...scores.map((score, index) => score + shift + gainOf(index))]);
  });
  const tempered = totals.map((total) => total / TEMPERATURE);
  const whole = logSum(tempered);
  const chances = tempered.map((total) => Math.exp(total - whole));
  return { chances, fit: logSum(totals), model: likeliestModel(survivors) };
}

function likeliestModel(entries: CandidateScore[]): number | undefined {
  const { scores, priors } = entries.reduce((one, other) => (other.best > one.best ? other : one));
  return priors.models[scores.indexOf(highestOf(scores))];
}

/** Scores word after word, and gives those within `beam` of the best at the end. */
function prune(
  { bytes, partial, sparse }: Text,
  entries: CandidateScore[],
  beam: number,
): CandidateScore[] {
  const nextWord = createSampler(bytes, partial);
  let kept = entries;
  let leading = 0;
  for (let scored = 0; kept.length > 1 || leading <= CONVINCING; scored++) {
    const word = nextWord();
    if (!word) break;
    if (scored >= WARM_UP && leading > CONVINCING && !isDisputed(word, kept)) continue;
    const inText = inTextOf(word, sparse);
    leading = Number.NEGATIVE_INFINITY;
    for (const entry of kept) {
      scoreWord(entry, inText);
      entry.best = highestOf(entry.scores) + entry.shift;
      leading = Math.max(leading, entry.best);
    }
    kept = withinBeam(kept, leading, beam);
  }
  return kept;
}

/** A line of symbols in one CJK encoding is often common characters in another, so they get more room. */
function withinBeam(entries: CandidateScore[], leading: number, beam: number): CandidateScore[] {
  const isCjk = ({ candidate }: CandidateScore): boolean => typeof candidate.reader === 'string';
  const cjkLeads = entries.some((entry) => entry.best === leading && isCjk(entry));
  return entries.filter(
    (entry) => entry.best > leading - (cjkLeads && isCjk(entry) ? 2 : 1) * beam,
  );
}

function isDisputed({ bytes, start, end }: Word, entries: CandidateScore[]): boolean {
  const first = entries[0].candidate.reader;
  for (const {
    candidate: { reader },
  } of entries) {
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
