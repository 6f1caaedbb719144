import { weigh } from '@x/detect';
import { getCodec, traitsOf } from '@x/encodings';
import type { RepairStep } from './contract.ts';
import type { Edit } from './edits.ts';
import { type Misreading, misreadingFamilies } from './misreadings.ts';
import type { Neighbours } from './neighbours.ts';
import { pageBar } from './page-bar.ts';
import type { Reversal } from './weigh-edits.ts';

const SWITCH = 7;
/** The least confidence in a page for it to be tried. */
const LEAST_CONFIDENCE = 0.3;

/** The C1 controls that windows-1252 has characters for, so that only Latin-1 gives them. */
const LATIN_1_ONLY = /[\x80\x82-\x8c\x8e\x91-\x9c\x9e\x9f]/;
/** A word of bytes. The second byte of a CJK character may be any from `@` on. */
const WORD = /[@-\xff]+/g;
/** A word whose only bytes beyond ASCII are what is left of a UTF-8 sequence, and what follows it. */
const BROKEN_UTF8 = /^[@-~]*(?:[\xc2-\xf4][\x80-\xbf]{0,2}\?|\xe2\x80[ -~]*)$/;

/**
 * The ways in which a line may be a code page that was read as windows-1252 or Latin-1: the one
 * that detection finds in its bytes, and those of the lines around it or of the caller's language.
 */
export function pageReversals(
  line: string,
  neighbours: Neighbours,
  language: string | undefined,
): Reversal[] {
  const [[windows1252, latin1]] = misreadingFamilies();
  const misreading = LATIN_1_ONLY.test(line) ? latin1 : windows1252;
  const bytes = bytesOf(line, misreading);
  if (bytes.every((byte) => byte < 0x80)) return [];
  const expected = neighbours.pages();
  const pages = new Set(neighbours.hintedPage ? [...expected, neighbours.hintedPage] : expected);
  if (misreading === latin1) pages.add(windows1252.name);
  const readings = weigh(bytes, language ? { language } : {}).readings.filter(
    ({ encoding }) => encoding !== 'utf-8',
  );
  const total = readings.reduce((sum, { confidence }) => sum + confidence, 0);
  for (const { encoding, confidence } of readings) {
    if (encoding && confidence >= LEAST_CONFIDENCE * total) pages.add(encoding);
  }
  return [...pages]
    .filter((page) => isCodePage(page) && page !== misreading.name)
    .map((page) =>
      reverse(line, bytes, { written: page, readAs: misreading.name }, expected.includes(page)),
    )
    .filter(({ edits }) => edits.length > 0);
}

function isCodePage(encoding: string): boolean {
  const { form, asciiCompatible, stateful } = traitsOf(encoding);
  return !form && asciiCompatible && !stateful;
}

/** One byte for each unit of the line: `?` for U+FFFD, and a space for any other that has none. */
function bytesOf(line: string, { codes }: Misreading): Uint8Array {
  const bytes = new Uint8Array(line.length);
  for (let at = 0; at < line.length; at++) {
    const unit = line.charCodeAt(at);
    bytes[at] = unit < 0x80 ? Math.max(unit, 0x20) : unit === 0xfffd ? 0x3f : codes[unit] || 0x20;
  }
  return bytes;
}

function reverse(line: string, bytes: Uint8Array, step: RepairStep, isExpected: boolean): Reversal {
  const codec = getCodec(step.written);
  const asLatin1 = getCodec('iso-8859-1').decode(bytes);
  const edits: Edit[] = [];
  const strays: number[] = [];
  for (let at = 0; at < line.length; at++)
    if (bytes[at] === 0x20 && line[at] > '\x7f') strays.push(at);
  for (const { 0: word, index } of asLatin1.matchAll(WORD)) {
    const end = index + word.length;
    if (!/[\x80-\xff]/.test(word) || BROKEN_UTF8.test(asLatin1.slice(index, end + 1))) continue;
    const reading = codec.decode(bytes.subarray(index, end), { errors: 'replace' });
    if (/[\ufffd\x80-\x9f]/.test(reading)) strays.push(index);
    else if (!line.startsWith(reading, index)) edits.push(trimmed(line, index, end, reading));
  }
  const bar = pageBar(line, edits, step.written, isExpected);
  return { step, bar, switchCost: SWITCH, edits, strays: strays.sort((one, other) => one - other) };
}

/** The edit that puts `reading` from `start` to `end`, without the ends that stay as they are. */
function trimmed(line: string, start: number, end: number, reading: string): Edit {
  let before = 0;
  let after = 0;
  while (line[start + before] === reading[before]) before++;
  const most = reading.length - before - 1;
  while (after < most && line[end - 1 - after] === reading[reading.length - 1 - after]) after++;
  return {
    index: start + before,
    length: end - start - before - after,
    replacement: reading.slice(before, reading.length - after),
  };
}
