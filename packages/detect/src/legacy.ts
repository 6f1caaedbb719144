import { type Contender, pageContenders, withMultiByte } from './contenders.ts';
import type { Reading } from './contract.ts';
import { outlookOf } from './expectations.ts';
import { type MultiByte, survey } from './multi-byte.ts';
import { supersets } from './priors.ts';
import type { Question } from './question.ts';
import { ranked, readingOf } from './readings.ts';
import { countBytes, findNonAscii } from './scan.ts';
import { judge } from './statistics.ts';

/** The readings of 8-bit text, best first, and how well it fits any language. */
export interface Ranking {
  readings: Reading[];
  fit: number;
}

/** Statistics prove nothing. */
const MAX_CONFIDENCE = 0.999;
/** A reading less likely than this is left out. */
const NEGLIGIBLE = 1e-6;

/** How far the CJK encodings are checked before the words have shown which of them matter. */
const GLANCE = 96;

/** Ranks the legacy encodings by their words, and UTF-8 among them if told how it stands. */
export function rankLegacy(
  bytes: Uint8Array,
  question: Question,
  utf8?: Pick<Contender, 'errors' | 'cost'>,
): Ranking {
  const { declared, partial } = question;
  const meant = [declared, supersets[declared ?? '']].filter((name) => name !== undefined);
  const added = question.closed ? [] : meant.filter((name) => !question.encodings.includes(name));
  const encodings = added.length > 0 ? [...question.encodings, ...added] : question.encodings;
  const pages = pageContenders(countBytes(bytes), encodings);
  // A page with no character for some byte is refuted. CJK text may just be cut in the wrong place.
  const isDeclared = ({ alike, errors, reader }: Contender): boolean =>
    declared !== undefined &&
    (errors === 0 || typeof reader === 'string') &&
    meant.some((name) => alike.includes(name));

  // The ASCII at the start says nothing of the CJK encodings.
  const rest = bytes.subarray(findNonAscii(bytes));

  function rank(checked: Uint8Array): Ranking {
    const isWhole = checked.length === rest.length;
    const surveyOf = (encoding: MultiByte) => survey(encoding, checked, partial || !isWhole);
    const contenders = withMultiByte(pages, rest, encodings, surveyOf);
    if (utf8) contenders.push({ alike: ['utf-8'], encodings: ['utf-8'], reader: 'utf-8', ...utf8 });
    if (contenders.length === 0) return { readings: [], fit: 0 };
    const { chances, fit } = judge(bytes, contenders, question, isDeclared);
    const holds = ({ reader }: Contender, index: number): boolean => {
      if (typeof reader === 'object' || reader === 'utf-8' || chances[index] < NEGLIGIBLE)
        return true;
      const [glance, whole] = [surveyOf(reader), survey(reader, rest, partial)];
      return glance?.errors === whole?.errors && glance?.needsGb18030 === whole?.needsGb18030;
    };
    if (!isWhole && !contenders.every(holds)) return rank(rest);
    const readings = pool(contenders, chances, isDeclared);
    return { readings: readings.map((reading) => named(reading, question)), fit };
  }
  return rank(rest.subarray(0, GLANCE));
}

/** One reading for each text that is worth a mention, best first. */
function pool(
  contenders: Contender[],
  chances: number[],
  isDeclared: (contender: Contender) => boolean,
): Reading[] {
  const byText = new Map<string[], Reading>();
  contenders.forEach((contender, index) => {
    const { alike } = contender;
    if (chances[index] < NEGLIGIBLE) return;
    const confidence = (byText.get(alike)?.confidence ?? 0) + MAX_CONFIDENCE * chances[index];
    byText.set(
      alike,
      readingOf(alike, isDeclared(contender) ? 'declaration' : 'statistics', confidence),
    );
  });
  return ranked([...byText.values()]);
}

/** Of the names for one text, prefers the declared one, then the usual one for the language given. */
function named(reading: Reading, { declared, language }: Question): Reading {
  const { alike } = reading;
  let [encoding] = alike;
  if (declared && declared !== 'gbk' && alike.includes(declared)) {
    encoding = declared;
  } else if (language !== undefined && encoding !== 'gb18030') {
    const usage = (name: string): number => outlookOf([name], language).prior;
    encoding = alike.reduce((best, name) => (usage(name) > usage(best) ? name : best));
  }
  return { ...reading, encoding, alike: [encoding, ...alike.filter((name) => name !== encoding)] };
}
