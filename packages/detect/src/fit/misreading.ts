import type { Codec } from '@x/codec';
import { traitsOf } from '@x/encodings';
import { createTextDecoder } from '@x/kernels';
import { rankEightBit } from '../eight-bit.ts';
import { pageOf } from '../model/pages.ts';
import { type ResolvedOptions, resolveOptions } from '../options.ts';
import { rankLegacy } from '../statistics/rank.ts';
import { isStrayControl } from '../structure/binary.ts';
import { countBytes, outlineOf } from '../structure/scan.ts';
import { tallyUtf8 } from '../structure/utf8.ts';
import { findShapes } from '../structure/wide.ts';
import { weigh } from '../weigh.ts';
import type { Excerpts } from './excerpts.ts';

/** The odds, in nats, that a shape needs, with the head start of the encoding that was named. */
const SHAPELY = 8;
/** How sure another reading has to be by its structure. */
const PLAIN = 0.9;
/** The chance that the words leave to a reading that is nonsense. */
const NONSENSE = 1e-5;
/** How much likelier than noise, in nats, words are that are plainly language. */
const LANGUAGE = 6;
/** How sure by its words a rival has to be. */
const LIKELIER = 0.7;

/** What is known beside the bytes. */
export interface MisreadingOptions {
  /** An encoding that the input may well be in: the one that an earlier run would have written. */
  rival?: string | undefined;
  language?: string | undefined;
}

/**
 * The encoding that the structure of an input with no byte order mark shows, if `codec` would garble
 * that: UTF-8 under a code page, 8-bit text under UTF-16 or EBCDIC, and the other way round.
 * @internal
 */
export function findOtherStructure(
  excerpts: Excerpts,
  codec: Codec,
  { rival }: MisreadingOptions = {},
): string | undefined {
  const { head, isCut: partial } = excerpts;
  const { unitWidth, ebcdic, form, multiByte } = traitsOf(codec);
  const hasControls = head.some(isStrayControl);
  if (unitWidth > 1) {
    const options = { ...resolveOptions({ partial }), declared: codec.name };
    const [own] = findShapes(head, { ...options, encodings: [codec.name] });
    if (!hasControls)
      return own?.odds > SHAPELY + eightBitFit(excerpts) ? undefined : eightBitEncoding(excerpts);
    const [best] = findShapes(head, options);
    return best?.odds > SHAPELY && best.encoding !== codec.name ? best.encoding : undefined;
  }
  const declared = hasControls || (rival && traitsOf(rival).ebcdic) ? rival : undefined;
  const [{ encoding, confidence }] = weigh(head, { partial, declared }).readings;
  if (encoding && confidence >= PLAIN) {
    const other = traitsOf(encoding);
    if ((other.unitWidth > 1 && hasControls) || (other.ebcdic && !ebcdic)) return encoding;
  }
  if (ebcdic) return isSpacedAsAscii(head) ? eightBitEncoding(excerpts) : undefined;
  if (!multiByte && isPlainEbcdic(head)) return 'ibm037';
  return !form && isPlainlyUtf8(excerpts, codec) ? 'utf-8' : undefined;
}

/**
 * The encoding in which the words of an input are plainly language, if in `codec` they are nonsense.
 * @internal
 */
export function findOtherWords(
  { words, hasMoreWords: partial }: Excerpts,
  codec: Codec,
  { rival, language }: MisreadingOptions = {},
): string | undefined {
  const { name } = codec;
  const { form, multiByte } = traitsOf(name);
  const { good, bad } = tallyUtf8(words, partial);
  if (words.length === 0 || !(form === 'utf-8' ? bad > good : isModelled(name))) return undefined;
  // Unlike CJK text, that of a single-byte page is hardly ever well-formed UTF-8 throughout.
  if (rival === 'utf-8' && !multiByte && bad === 0 && good > 0) return rival;

  const options = resolveOptions({ partial, language });
  const among = (...encodings: string[]) =>
    rankLegacy(words, { ...options, encodings, closed: true });
  // A rare page may serve a language that has no model, whose own letters then look like mistakes.
  const isUsual = options.encodings.includes(name);
  const isFair = (): boolean => isUsual || among(name).fit < LANGUAGE;

  if (rival !== undefined && rival !== name && !form && isModelled(rival)) {
    const [best] = among(name, rival).readings;
    if (best?.confidence >= LIKELIER && !best.alike.includes(name) && isFair()) return rival;
  }
  const { readings, fit } = among(...new Set([...options.encodings, name]));
  const own = readings.find(({ alike }) => alike.includes(name))?.confidence ?? 0;
  const other = readings[0]?.alike[0];
  if (fit < LANGUAGE || own >= NONSENSE || !isFair()) return undefined;
  return isUsual || mostlyDiffer(words, name, other) ? other : undefined;
}

/** Whether two encodings read most of the bytes beyond ASCII differently. */
function mostlyDiffer(words: Uint8Array, one: string, other: string): boolean {
  const [first, second] = [pageOf(one)?.table, pageOf(other)?.table];
  const beyondAscii = words.filter((byte) => byte >= 0x80);
  const alike = beyondAscii.filter((byte) => first && first[byte] === second?.[byte]);
  return alike.length < beyondAscii.length / 2;
}

function isModelled(encoding: string): boolean {
  const { asciiCompatible, form, multiByte, stateful } = traitsOf(encoding);
  return asciiCompatible && !form && (multiByte ? !stateful : pageOf(encoding) !== null);
}

/** It takes what overrules a declaration: a few characters may be well-formed by chance. */
function isPlainlyUtf8({ words, hasMoreWords: partial }: Excerpts, codec: Codec): boolean {
  const { good, bad } = tallyUtf8(words, partial);
  if (good <= bad) return false;
  const own = codec.createDecoder({ errors: 'replace' }).write(words);
  if (createTextDecoder().decode(words).startsWith(own)) return false;
  const [best] = readEightBit(words, resolveOptions({ partial, declared: codec.name })).readings;
  return best.encoding === 'utf-8' && best.confidence >= PLAIN;
}

/** The space and the line feed of ASCII are controls in EBCDIC, whose letters lie beyond ASCII. */
function isSpacedAsAscii(head: Uint8Array): boolean {
  const counts = countBytes(head);
  const lead = counts[0x20] + counts[0x0a] - counts[0x40] - counts[0x25] - counts[0x15];
  const isAsciiWord = head.every((byte) => byte < 0x80) && head.some((byte) => byte > 0x60);
  return lead > 0 || (lead === 0 && isAsciiWord);
}

/** A line is too little for detection to name EBCDIC, but enough to show that it is no other page. */
function isPlainEbcdic(head: Uint8Array): boolean {
  if (head.includes(0x20) || head.includes(0x0a)) return false;
  const text = Array.from(head, (byte) => pageOf('ibm037')?.table[byte]).join('');
  return (
    /\w+ \w+\W* \w/.test(text) && text.replace(/[ -~\r\n\x85]/g, '').length <= text.length / 20
  );
}

function eightBitEncoding({ words, hasMoreWords: partial }: Excerpts): string {
  return readEightBit(words, resolveOptions({ partial })).readings[0].encoding ?? 'utf-8';
}

function eightBitFit({ words, hasMoreWords: partial }: Excerpts): number {
  return Math.max(readEightBit(words, resolveOptions({ partial })).fit, 0);
}

function readEightBit(
  bytes: Uint8Array,
  options: ResolvedOptions,
): ReturnType<typeof rankEightBit> {
  return rankEightBit(bytes, outlineOf(bytes), options);
}
