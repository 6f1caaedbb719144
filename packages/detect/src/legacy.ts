import { type Contender, findContenders } from './contenders.ts';
import type { Reading } from './contract.ts';
import { expectationsOf, hintFor } from './expectations.ts';
import { supersets } from './priors.ts';
import type { Question } from './question.ts';
import { judge } from './statistics.ts';

/** The readings of 8-bit text, best first, and how well it fits any language. */
export interface Ranking {
  readings: Reading[];
  fit: number;
}

/** Statistics prove nothing. */
const MAX_CONFIDENCE = 0.999;
/** A reading less likely than this is left out, unless it is the runner-up. */
const NEGLIGIBLE = 1e-6;

/** Ranks the legacy encodings by their words, and UTF-8 among them if given its errors. */
export function rankLegacy(bytes: Uint8Array, question: Question, utf8Errors?: number): Ranking {
  const { declared, partial } = question;
  const meant = [declared, supersets[declared ?? '']].filter((name) => name !== undefined);
  const encodings = question.closed
    ? question.encodings
    : [...new Set([...question.encodings, ...meant])];
  const contenders = findContenders(bytes, encodings, partial);
  if (utf8Errors !== undefined) {
    contenders.push({
      alike: ['utf-8'],
      encodings: [],
      reader: 'utf-8',
      errors: utf8Errors,
      cost: 0,
    });
  }
  if (contenders.length === 0) return { readings: [], fit: 0 };

  // A page with no character for some byte is refuted. CJK text may just be cut in the wrong place.
  const isDeclared = ({ alike, errors, reader }: Contender): boolean =>
    (errors === 0 || typeof reader === 'string') && meant.some((name) => alike.includes(name));
  const { chances, fit } = judge(bytes, contenders, question, isDeclared);
  const byText = new Map<string[], Reading>();
  for (const [index, contender] of contenders.entries()) {
    const { alike } = contender;
    const evidence = isDeclared(contender) ? 'declaration' : 'statistics';
    const confidence = (byText.get(alike)?.confidence ?? 0) + MAX_CONFIDENCE * chances[index];
    byText.set(alike, { encoding: null, bom: false, evidence, confidence, alike });
  }
  const readings = [...byText.values()]
    .sort((a, b) => b.confidence - a.confidence)
    .filter(({ confidence }, rank) => rank < 2 || confidence >= NEGLIGIBLE);
  return { readings: readings.map((reading) => named(reading, question)), fit };
}

/** Of the names for one text, prefers the declared one, then the usual one for the language given. */
function named(reading: Reading, { declared, language }: Question): Reading {
  const { alike } = reading;
  let [encoding] = alike;
  if (declared && declared !== 'gbk' && alike.includes(declared)) {
    encoding = declared;
  } else if (language !== undefined && encoding !== 'gb18030') {
    const hint = hintFor(language);
    const usage = (name: string): number =>
      expectationsOf(name).reduce((sum, { tag, prior }) => sum + prior * hint(tag), 0);
    encoding = alike.reduce((best, name) => (usage(name) > usage(best) ? name : best));
  }
  return { ...reading, encoding, alike: [encoding, ...alike.filter((name) => name !== encoding)] };
}
