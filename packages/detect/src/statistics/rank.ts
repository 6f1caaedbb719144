import type { Reading } from '../contract.ts';
import { checkValidity, type MultiByte } from '../model/cjk.ts';
import type { Page } from '../model/pages.ts';
import { defaultEncodings, rarePages, supersets } from '../model/priors.ts';
import type { ResolvedOptions } from '../options.ts';
import { ranked, readingOf, scaled } from '../readings.ts';
import { countBytes, findNonAscii } from '../structure/scan.ts';
import { type Candidate, pageCandidates, withMultiByte } from './candidates.ts';
import { languagePriorsOf } from './language-priors.ts';
import { chanceOfOtherPage, oddBytes } from './misfit.ts';
import { type Outcome, scoreCandidates } from './score-candidates.ts';
import { screenPages } from './screen.ts';

/** The readings of 8-bit text, best first, and how well it fits any language. */
export interface Ranking {
  readings: Reading[];
  fit: number;
}

type Utf8Standing = Pick<Candidate, 'errors' | 'cost'>;

interface Text {
  bytes: Uint8Array;
  /** How often each byte value occurs. */
  counts: Int32Array;
  /** The offset of the first byte beyond ASCII. */
  first: number;
  options: ResolvedOptions;
}

interface Scored extends Outcome {
  candidates: Candidate[];
}

/** A fit, in nats, that no page which the screen has dropped can come near. */
const PLAUSIBLE = 6;
/** The cost of assuming one of the rare pages. */
const RARE_PAGE = 5;
/** Statistics prove nothing. */
const MAX_CONFIDENCE = 0.999;
/** The best reading keeps this chance, however odd some of its letters are. */
const DOUBTFUL = 0.3;
/** A reading less likely than this is left out. */
const NEGLIGIBLE = 1e-6;

/** How far the CJK encodings are checked before the words have shown which of them matter. */
const GLANCE = 96;
/** And how far the one that the words leave is checked. */
const SETTLED = 2048;

/** Ranks the legacy encodings by their words, and UTF-8 among them if told how it stands. */
export function rankLegacy(
  bytes: Uint8Array,
  options: ResolvedOptions,
  utf8?: Utf8Standing,
): Ranking {
  const { declared, closed, encodings } = options;
  const text = { bytes, counts: countBytes(bytes), first: findNonAscii(bytes), options };
  const meant = meantBy(declared);
  const added = closed ? [] : meant.filter((name) => !encodings.includes(name));
  const among = (names: readonly string[]): Scored =>
    scoreAmong(text, added.length > 0 ? [...names, ...added] : names, utf8);
  const screened = encodings === defaultEncodings ? screenPages(bytes, text.first) : encodings;
  const keepsDeclared = meant.every((name) => screened.includes(name) || added.includes(name));
  let scored = among(keepsDeclared ? screened : encodings);
  if (scored.fit < PLAUSIBLE && keepsDeclared && screened.length < encodings.length)
    scored = among(encodings);
  const readings = closed ? pool(scored, declared) : poolWithRelatives(text, scored);
  return { readings: readings.map((reading) => named(reading, options)), fit: scored.fit };
}

function meantBy(declared: string | undefined): string[] {
  return [declared, supersets[declared ?? '']].filter((name) => name !== undefined);
}

/** A page with no character for some byte is refuted. CJK text may just be cut in the wrong place. */
function isDeclared({ alike, errors, reader }: Candidate, declared: string | undefined): boolean {
  return (
    declared !== undefined &&
    (errors === 0 || typeof reader === 'string') &&
    (alike.includes(declared) || alike.includes(supersets[declared] ?? declared))
  );
}

function score({ bytes, options }: Text, candidates: Candidate[]): Scored {
  if (candidates.length === 0) return { candidates, chances: [], fit: 0, model: undefined };
  const { chances, fit, model } = scoreCandidates(bytes, candidates, options, (candidate) =>
    isDeclared(candidate, options.declared),
  );
  return { candidates, chances, fit, model };
}

function scoreAmong(
  text: Text,
  encodings: readonly string[],
  utf8: Utf8Standing | undefined,
): Scored {
  const { partial } = text.options;
  const pages = pageCandidates(text.counts, encodings);
  // The ASCII at the start says nothing of the CJK encodings.
  const rest = text.bytes.subarray(text.first);
  const glance = rest.subarray(0, GLANCE);
  const isWhole = rest.length <= GLANCE;
  const atGlance = (encoding: MultiByte) => checkValidity(encoding, glance, partial || !isWhole);
  const inWhole = (encoding: MultiByte) => checkValidity(encoding, rest, partial);

  function scoreBy(validityOf: typeof inWhole): Scored {
    const candidates = withMultiByte(pages, rest, encodings, validityOf);
    if (utf8)
      candidates.push({
        alike: ['utf-8'],
        encodings: ['utf-8'],
        reader: 'utf-8',
        errors: utf8.errors,
        cost: utf8.cost,
      });
    return score(text, candidates);
  }

  const scored = scoreBy(atGlance);
  const holds = ({ reader }: Candidate, index: number): boolean => {
    if (typeof reader === 'object' || reader === 'utf-8' || scored.chances[index] < NEGLIGIBLE)
      return true;
    // Once it has no rival, later errors are damage. Only GBK's name depends on the rest.
    const isSettled = scored.chances[index] === 1 && reader !== 'gbk' && rest.length > SETTLED;
    const first = atGlance(reader);
    const whole = isSettled
      ? checkValidity(reader, rest.subarray(0, SETTLED), true)
      : inWhole(reader);
    return first?.errors === whole?.errors && first?.needsGb18030 === whole?.needsGb18030;
  };
  return isWhole || scored.candidates.every(holds) ? scored : scoreBy(inWhole);
}

/** The readings, less the chance that the best page only stands in for a rarer or an unknown one. */
function poolWithRelatives(text: Text, scored: Scored): Reading[] {
  const { bytes, counts, options } = text;
  const readings = pool(scored, options.declared);
  const best = likeliest(scored);
  if (typeof best?.reader !== 'object' || isDeclared(best, options.declared)) return readings;
  const odd = oddBytes(counts, best.reader, scored.model);
  if (odd.length === 0) return readings;

  const relatives = pageCandidates(counts, [best.reader.name, ...rarePages]).filter(
    ({ errors }, index) => index > 0 && errors === 0,
  );
  for (const relative of relatives) relative.cost += RARE_PAGE;
  const second = score(text, [best, ...relatives]);
  const winner = likeliest(second) as Candidate;
  if (winner === best)
    return scaled(readings, Math.max(1 - chanceOfOtherPage(bytes, best.reader, odd), DOUBTFUL));
  // So rare a page is believed only where it leaves nothing odd.
  const isPlain = oddBytes(counts, winner.reader as Page, second.model).length === 0;
  return scaled(pool(second, undefined), isPlain ? 1 : DOUBTFUL);
}

function likeliest({ candidates, chances }: Scored): Candidate | undefined {
  return candidates[chances.indexOf(Math.max(...chances))];
}

/** One reading for each text that is worth a mention, best first. */
function pool({ candidates, chances }: Scored, declared: string | undefined): Reading[] {
  const byText = new Map<string[], Reading>();
  candidates.forEach((candidate, index) => {
    const { alike } = candidate;
    if (chances[index] < NEGLIGIBLE) return;
    const confidence = (byText.get(alike)?.confidence ?? 0) + MAX_CONFIDENCE * chances[index];
    byText.set(
      alike,
      readingOf(alike, isDeclared(candidate, declared) ? 'declaration' : 'statistics', confidence),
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
  if (encoding === reading.encoding) return reading;
  return { ...reading, encoding, alike: [encoding, ...alike.filter((name) => name !== encoding)] };
}
