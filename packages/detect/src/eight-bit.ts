import type { Reading } from './contract.ts';
import { findDeclaration } from './declaration.ts';
import { findIso2022, isPlainIn2022 } from './iso-2022.ts';
import { type Ranking, rankLegacy } from './legacy.ts';
import { isAsciiCompatible } from './pages.ts';
import type { Question } from './question.ts';
import { readingOf, scaled } from './readings.ts';
import { WINDOW } from './scan.ts';
import { tallyUtf8 } from './utf8-tally.ts';

/** How much of the ASCII before the first other byte is looked at. */
const LEAD_IN = 1024;
/** Up to this many well-formed characters, a legacy text may hold them by chance. */
const FEW = 48;
/** How unlikely the words must make UTF-8 to overrule it if damaged, and to cast doubt if not. */
const REFUTED = 0.03;
const DOUBTED = 0.15;
/** The fit of an answer that rests on structure. */
const CERTAIN = Number.POSITIVE_INFINITY;

/** Ranks the encodings that keep ASCII bytes. `first` is the offset of the first other byte, or -1. */
export function rankEightBit(bytes: Uint8Array, first: number, given: Question): Ranking {
  const declared = [given.declared, findDeclaration(bytes)].find(
    (name) => name && isAsciiCompatible(name) && (!given.closed || given.encodings.includes(name)),
  );
  const question = { ...given, declared };
  if (first < 0) return { readings: [readAscii(bytes, question)], fit: 0 };

  const window = bytes.subarray(Math.max(first - LEAD_IN, 0), first + WINDOW);
  const partial = given.partial || first + WINDOW < bytes.length;
  const ranking = rankBeyondAscii(window, { ...question, partial });
  return ranking.readings.length > 0 ? ranking : { readings: [lastResort(question)], fit: 0 };
}

function readAscii(bytes: Uint8Array, question: Question): Reading {
  const { encodings, declared } = question;
  const iso2022 = findIso2022(bytes);
  if (iso2022 === 'japanese' && encodings.includes('iso-2022-jp'))
    return readingOf(['iso-2022-jp'], 'structure', 1);
  const confidence = iso2022 ? 0.05 : 1;
  const reads = (name: string): boolean =>
    name === 'iso-2022-jp'
      ? isPlainIn2022(bytes)
      : isAsciiCompatible(name) || (name === 'ibm864' && !bytes.includes(0x25));
  if (declared && reads(declared)) return readingOf([declared], 'declaration', confidence);
  const alike = encodings.filter(reads);
  return alike.length > 0 ? readingOf(alike, 'structure', confidence) : lastResort(question);
}

function rankBeyondAscii(bytes: Uint8Array, question: Question): Ranking {
  const { good, bad: malformed, unfinished, jumps } = tallyUtf8(bytes);
  const bad = malformed + +(unfinished > 0 && !question.partial);
  if (
    bad > good &&
    bad <= 2 &&
    question.encodings.includes('iso-2022-jp') &&
    findIso2022(bytes) === 'japanese'
  ) {
    return { readings: [readingOf(['iso-2022-jp'], 'structure', 0.95)], fit: CERTAIN };
  }
  const allowed = question.encodings.includes('utf-8');
  // A character that is only cut short was well-formed as far as it went.
  const isUtf8 = good > bad || (good > 0 && malformed === 0) || bad === 0;
  if (!isUtf8) {
    const isRival = allowed && good + Math.max(unfinished - 1, 0) >= bad / 4;
    return rankLegacy(bytes, question, isRival ? bad : undefined);
  }

  const certain = {
    readings: [readingOf(['utf-8'], 'structure', bad > 0 ? 0.99 : 1)],
    fit: CERTAIN,
  };
  const isThin = bad > 0 ? good <= FEW && good <= 6 * bad : good <= Math.min(FEW, 4 * jumps);
  const mayBeChance = isThin && question.declared !== 'utf-8';
  if (allowed && !mayBeChance) return certain;
  const { readings, fit } = rankLegacy(bytes, question, malformed);
  const others = readings.filter(({ encoding }) => encoding !== 'utf-8');
  if (!allowed) return { readings: others, fit };
  if (good === 0) return { readings, fit };
  const chance = readings.find(({ encoding }) => encoding === 'utf-8')?.confidence ?? 0;
  if (chance >= (bad > 0 ? REFUTED : DOUBTED) || !(others[0]?.confidence > 0.5))
    return { ...certain, fit };
  if (bad > 0) return { readings, fit };
  return { readings: [readingOf(['utf-8'], 'structure', 0.5), ...scaled(others, 0.5)], fit };
}

/** The answer when none of the caller's candidates can read the bytes. */
function lastResort({ encodings }: Question): Reading {
  return readingOf([encodings[0]], 'statistics', 0);
}
