import type { Reading } from '../contract.ts';
import { checkValidity, type MultiByte } from '../model/cjk.ts';
import { supersets } from '../model/priors.ts';
import type { ResolvedOptions } from '../options.ts';
import { ranked, readingOf, scaled } from '../readings.ts';
import { countBytes, findNonAscii } from '../structure/scan.ts';
import { type Candidate, pageCandidates, withMultiByte } from './candidates.ts';
import { languagePriorsOf } from './language-priors.ts';
import { chanceOfOtherPage } from './misfit.ts';
import { scoreCandidates } from './score-candidates.ts';

/** The readings of 8-bit text, best first, and how well it fits any language. */
export interface Ranking {
  readings: Reading[];
  fit: number;
}

/** Statistics prove nothing. */
const MAX_CONFIDENCE = 0.999;
/** The best reading keeps a chance, however odd some of its letters are. */
const MOST_DOUBT = 0.7;
/** A reading less likely than this is left out. */
const NEGLIGIBLE = 1e-6;

/** How far the CJK encodings are checked before the words have shown which of them matter. */
const GLANCE = 96;

/** Ranks the legacy encodings by their words, and UTF-8 among them if told how it stands. */
export function rankLegacy(
  bytes: Uint8Array,
  options: ResolvedOptions,
  utf8?: Pick<Candidate, 'errors' | 'cost'>,
): Ranking {
  const { declared, partial } = options;
  const meant = [declared, supersets[declared ?? '']].filter((name) => name !== undefined);
  const added = options.closed ? [] : meant.filter((name) => !options.encodings.includes(name));
  const encodings = added.length > 0 ? [...options.encodings, ...added] : options.encodings;
  const counts = countBytes(bytes);
  const pages = pageCandidates(counts, encodings);
  // A page with no character for some byte is refuted. CJK text may just be cut in the wrong place.
  const isDeclared = ({ alike, errors, reader }: Candidate): boolean =>
    declared !== undefined &&
    (errors === 0 || typeof reader === 'string') &&
    meant.some((name) => alike.includes(name));

  // The ASCII at the start says nothing of the CJK encodings.
  const rest = bytes.subarray(findNonAscii(bytes));

  function rank(checked: Uint8Array): Ranking {
    const isWhole = checked.length === rest.length;
    const validityOf = (encoding: MultiByte) =>
      checkValidity(encoding, checked, partial || !isWhole);
    const candidates = withMultiByte(pages, rest, encodings, validityOf);
    if (utf8) candidates.push({ alike: ['utf-8'], encodings: ['utf-8'], reader: 'utf-8', ...utf8 });
    if (candidates.length === 0) return { readings: [], fit: 0 };
    const { chances, fit, model } = scoreCandidates(bytes, candidates, options, isDeclared);
    const holds = ({ reader }: Candidate, index: number): boolean => {
      if (typeof reader === 'object' || reader === 'utf-8' || chances[index] < NEGLIGIBLE)
        return true;
      const [glance, whole] = [validityOf(reader), checkValidity(reader, rest, partial)];
      return glance?.errors === whole?.errors && glance?.needsGb18030 === whole?.needsGb18030;
    };
    if (!isWhole && !candidates.every(holds)) return rank(rest);
    const best = candidates[chances.indexOf(Math.max(...chances))];
    const isGuess = !options.closed && !isDeclared(best);
    const doubt =
      isGuess && typeof best.reader === 'object'
        ? chanceOfOtherPage(bytes, counts, best.reader, model)
        : 0;
    const readings = scaled(pool(candidates, chances, isDeclared), 1 - Math.min(doubt, MOST_DOUBT));
    return { readings: readings.map((reading) => named(reading, options)), fit };
  }
  return rank(rest.subarray(0, GLANCE));
}

/** One reading for each text that is worth a mention, best first. */
function pool(
  candidates: Candidate[],
  chances: number[],
  isDeclared: (candidate: Candidate) => boolean,
): Reading[] {
  const byText = new Map<string[], Reading>();
  candidates.forEach((candidate, index) => {
    const { alike } = candidate;
    if (chances[index] < NEGLIGIBLE) return;
    const confidence = (byText.get(alike)?.confidence ?? 0) + MAX_CONFIDENCE * chances[index];
    byText.set(
      alike,
      readingOf(alike, isDeclared(candidate) ? 'declaration' : 'statistics', confidence),
    );
  });
  return ranked([...byText.values()]);
}

/** Of the names for one text, prefers the declared one, then the usual one for the language given. */
function named(reading: Reading, { declared, language }: ResolvedOptions): Reading {
  const { alike } = reading;
  let [encoding] = alike;
  if (declared && declared !== 'gbk' && alike.includes(declared)) {
    encoding = declared;
  } else if (language !== undefined && encoding !== 'gb18030') {
    const usage = (name: string): number => languagePriorsOf([name], language).prior;
    encoding = alike.reduce((best, name) => (usage(name) > usage(best) ? name : best));
  }
  return { ...reading, encoding, alike: [encoding, ...alike.filter((name) => name !== encoding)] };
}
