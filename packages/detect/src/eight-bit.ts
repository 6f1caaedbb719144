import { traitsOf } from '@x/encodings';
import type { Reading } from './contract.ts';
import { pageOf } from './model/pages.ts';
import type { ResolvedOptions } from './options.ts';
import { ranked, readingOf, scaled } from './readings.ts';
import { holdsUtf8, mayBeStray } from './statistics/damage.ts';
import { readDeclared } from './statistics/declared.ts';
import { type Ranking, rankLegacy } from './statistics/rank.ts';
import { findDeclaration } from './structure/declaration.ts';
import { findIso2022, isPlainIn2022 } from './structure/iso-2022.ts';
import { type Outline, WINDOW } from './structure/scan.ts';
import { tallyUtf8, type Utf8Tally } from './structure/utf8.ts';

/** How much of the ASCII before the first other byte is looked at. */
const LEAD_IN = 1024;
/** How much of the end is searched for lines that were appended in UTF-8. */
const TAIL = 256;
/** Up to this many well-formed characters, a legacy text may hold them by chance. */
const FEW = 48;
/** How unlikely the words must make UTF-8 to cast doubt on its structure. */
const DOUBTED = 0.03;
/** How unlikely they must make it to overrule a structure that is both thin and damaged. */
const REFUTED = 1e-3;
/** The chance left to UTF-8 where the words favour another reading but cannot rule out damage. */
const SUSPECTED = 0.2;
/** The cost of assuming UTF-8 where the caller has ruled it out. */
const RULED_OUT = 5;
/** The fit of 8-bit text that its structure vouches for. */
const STRUCTURAL_FIT = 8;

/** Ranks the encodings that keep ASCII bytes. */
export function rankEightBit(
  bytes: Uint8Array,
  { plain, first }: Outline,
  options: ResolvedOptions,
): Ranking {
  if (first < 0)
    return { readings: [readAscii(bytes, plain, withDeclaration(bytes, options, true))], fit: 0 };
  const window = bytes.subarray(Math.max(first - LEAD_IN, 0), first + WINDOW);
  const partial = options.partial || first + WINDOW < bytes.length;
  const tally = tallyUtf8(window, partial);
  const { good, bad, cut, jumps } = tally;
  const allows = (name: string): boolean => options.encodings.includes(name);
  if (bad > good && bad <= 2 && allows('iso-2022-jp') && findIso2022(window) === 'iso-2022-jp') {
    return byStructure('iso-2022-jp', 0.95);
  }
  const isUtf8 = good > bad && allows('utf-8');
  if (isUtf8 && good > FEW) return byStructure('utf-8', bad > 0 ? 0.99 : 1);

  const informed = { ...withDeclaration(bytes, options, false), partial };
  const { declared } = informed;
  const ownReading = isUtf8 && declared !== 'utf-8' && readDeclared(window, informed);
  if (ownReading) return { readings: [ownReading], fit: STRUCTURAL_FIT };
  if (isUtf8 && good > (bad > 0 ? 6 * bad : 4 * jumps))
    return byStructure('utf-8', bad > 0 ? 0.99 : 1);
  // Lone high bytes are what a code page looks like. Cut characters are what damage looks like.
  if (declared === 'utf-8' && cut > 0 && bad - cut <= good + cut)
    return { readings: [readingOf(['utf-8'], 'declaration', 0.99)], fit: STRUCTURAL_FIT };

  const ranking = rankByWords(window, tally, informed);
  return ranking.readings.length > 0 ? ranking : { readings: [lastResort(options)], fit: 0 };
}

/** `options` with the first declaration that the bytes can bear out. Only 7-bit bytes have shifts. */
function withDeclaration(
  bytes: Uint8Array,
  options: ResolvedOptions,
  isAscii: boolean,
): ResolvedOptions {
  const { closed, encodings } = options;
  const isPossible = (name: string): boolean => {
    const { stateful, asciiCompatible } = traitsOf(name);
    return (stateful ? isAscii : asciiCompatible) && (!closed || encodings.includes(name));
  };
  const declared = [options.declared, findDeclaration(bytes)]
    .map((name) => name && (traitsOf(name).plain?.[0] ?? name))
    .find((name) => name && isPossible(name));
  return { ...options, declared };
}

function readAscii(bytes: Uint8Array, plain: number, options: ResolvedOptions): Reading {
  const { closed, encodings, declared } = options;
  const iso2022 = findIso2022(bytes.subarray(plain));
  if (iso2022 && iso2022 !== 'iso-2022-cn' && (!closed || encodings.includes(iso2022)))
    return readingOf([iso2022], 'structure', 1);
  const confidence = iso2022 ? 0.05 : 1;
  // The shifts of UTF-7 and HZ are printable ASCII, so only the caller's word or a declaration tells.
  const hasPlainShifts = (name: string): boolean =>
    traitsOf(name).stateful && !traitsOf(name).asciiCompatible;
  const reads = (name: string): boolean => {
    const { asciiCompatible, stateful } = traitsOf(name);
    if (asciiCompatible) return !stateful || isPlainIn2022(bytes.subarray(plain));
    const table = pageOf(name)?.table;
    return table !== undefined && bytes.every((byte) => table.charCodeAt(byte) === byte);
  };
  if (declared && (reads(declared) || hasPlainShifts(declared)))
    return readingOf([declared], 'declaration', confidence);
  const alike = encodings.filter(reads);
  if (alike.length > 0) return readingOf(alike, 'structure', confidence);
  const shifted = encodings.find(hasPlainShifts);
  return shifted ? readingOf([shifted], 'structure', confidence) : lastResort(options);
}

/** Where the structure of UTF-8 is absent or thin, it has to compete with the legacy encodings. */
function rankByWords(bytes: Uint8Array, tally: Utf8Tally, options: ResolvedOptions): Ranking {
  const { good, bad, unfinished } = tally;
  const allowed = options.encodings.includes('utf-8');
  // A character that is only cut short was well-formed as far as it went.
  const malformed = bad - +(unfinished > 0 && !options.partial);
  const hasStructure = good > malformed;
  const isRival = hasStructure || (allowed && good + Math.max(unfinished - 1, 0) >= bad / 4);
  const utf8 = isRival
    ? { errors: hasStructure ? malformed : bad, cost: allowed ? 0 : RULED_OUT }
    : undefined;
  const { readings, fit } = rankLegacy(bytes, options, utf8);
  const others = readings.filter(({ encoding }) => encoding !== 'utf-8');
  if (!allowed) return { readings: others, fit };

  const chance = readings.find(({ encoding }) => encoding === 'utf-8')?.confidence ?? 0;
  const withUtf8 = (confidence: number): Ranking => ({
    readings: ranked([
      readingOf(['utf-8'], 'structure', confidence),
      ...scaled(others, 1 - confidence),
    ]),
    fit,
  });
  if (!hasStructure) {
    const isSuspect =
      chance < SUSPECTED && others.length > 0 && mayHideDamage(bytes, tally, others[0], options);
    return isSuspect ? withUtf8(SUSPECTED) : { readings, fit };
  }
  if (malformed > 0 && chance < REFUTED && others[0]?.confidence > 0.95) return { readings, fit };
  // Words never get well-formed text refused: it may hold any symbols.
  if (chance < DOUBTED && others[0]?.confidence > 0.5) return withUtf8(bad > 0 ? 0.5 : 0.95);
  return { ...byStructure('utf-8', bad > 0 ? 0.99 : 1), fit };
}

/** Whether a reading that the words favour may be passing off damaged or mixed UTF-8 as text. */
function mayHideDamage(
  bytes: Uint8Array,
  { good, length }: Utf8Tally,
  { alike: [encoding], evidence }: Reading,
  { closed, language }: ResolvedOptions,
): boolean {
  // A page reads UTF-8 as mojibake, where a CJK encoding soon meets an error.
  if (pageOf(encoding)) {
    if (good > 0 && holdsUtf8(bytes.subarray(0, length))) return true;
    if (length < bytes.length && holdsUtf8(bytes.subarray(-TAIL))) return true;
  }
  const isExpected =
    closed || language || evidence === 'declaration' || encoding === 'windows-1252';
  return !isExpected && mayBeStray(bytes, encoding);
}

function byStructure(encoding: string, confidence: number): Ranking {
  return { readings: [readingOf([encoding], 'structure', confidence)], fit: STRUCTURAL_FIT };
}

/** The answer when none of the caller's candidates can read the bytes. */
function lastResort({ encodings }: ResolvedOptions): Reading {
  return readingOf([encodings[0]], 'statistics', 0);
}
