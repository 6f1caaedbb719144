// biome-ignore-all lint/suspicious/noControlCharactersInRegex: it is controls that are counted
import type { Codec } from '@x/codec';
import { traitsOf } from '@x/encodings';
import { createTextCoster } from '../model/unicode-cost.ts';
import { isStrayControl } from '../structure/binary.ts';
import type { Excerpts } from './excerpts.ts';
import { isKnownFormat } from './formats.ts';

/** So few characters may look like text by chance, and a quarter of them need have no layout. */
const SHORT = 160;
/** Common Chinese costs 8 nats a character, and random UTF-16 units cost 17. */
const MAX_COST = 11;
const SCRIPT_CHANGE = 1;

const beyondAscii = /[^\0-\x7f]/gu;
const oddControl = /[\x01-\x06\x08\x0e-\x19\x1c-\x1f\x7f]/;
const lineEnd = /[\n\r\x85\u2028\u2029]/g;
/** Random bytes have one of these in 32,768. */
const screenCodes = /\r\n|\x1b\[/g;

/**
 * Whether there is reason to think that an input is text in `codecs`, of which there are several if
 * it changes its encoding. Detection asks less: whether it can be shown as text. This is for those
 * who are about to rewrite it.
 * @internal
 */
export function isText({ head, others }: Excerpts, codecs: readonly Codec[]): boolean {
  const isBlank = head.length > 0 && ![head, ...others].some((bytes) => bytes.some(Boolean));
  if (isBlank || isKnownFormat(head)) return false;
  // An excerpt from the middle does not say which shift state it is in.
  const excerpts = codecs.some((codec) => traitsOf(codec).stateful) ? [head] : [head, ...others];
  // Where 8-bit text meets UTF-16, neither codec reads both, but the 8-bit one does without the NULs.
  const narrow = codecs.length > 1 ? codecs.filter((codec) => traitsOf(codec).unitWidth === 1) : [];
  return excerpts.every(
    (bytes) =>
      codecs.some((codec) => readsAsText(bytes, codec)) ||
      narrow.some((codec) => readsAsText(bytes.filter(Boolean), codec)),
  );
}

function readsAsText(bytes: Uint8Array, codec: Codec): boolean {
  const text = contentOf(codec.createDecoder({ errors: 'replace' }).write(bytes));
  // No other data is well-formed UTF-8 by chance.
  const isUtf8 = traitsOf(codec).form === 'utf-8' && !text.includes('\uFFFD');
  return !hasBinaryControls(text) && (isUtf8 || hasLayout(text));
}

/** NULs pad the end of a text, and the start of a log that was emptied while open. Art ends in a SAUCE record. */
function contentOf(text: string): string {
  let end = text.search(/SAUCE00[\s\S]{0,121}$/);
  if (end < 0) end = text.length;
  while (text[end - 1] === '\0') end--;
  return text.slice(0, end).replace(/^\0{8,}/, '');
}

/**
 * Text has controls too: as separators, and as the signs of DOS. What marks binary data is that they
 * come with NULs, as small numbers do, or in many kinds and with no lines, as random ones do.
 */
function hasBinaryControls(text: string): boolean {
  const kinds = new Set<number>();
  let [controls, runs, nuls, gaps] = [0, 0, 0, 0];
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (!isStrayControl(unit)) continue;
    controls++;
    kinds.add(unit);
    if (unit === 0) nuls++;
    if (unit !== text.charCodeAt(index - 1)) runs++;
    else if (unit === 0 && text.charCodeAt(index - 2) !== 0) gaps++;
  }
  if (controls === 0) return false;
  const { length } = text;
  if (controls > length / (kinds.size > 1 ? 3 : 2)) return true;
  if (gaps === 0 && nuls <= 2 && countIn(text, screenCodes) >= length / 200) return false;
  if (kinds.size >= 5 && controls > length / 16) return true;
  if (nuls > 0) return kinds.size > 2 || gaps > 2 - kinds.size;
  const isDense = runs > length / 100;
  return isDense && kinds.size >= (countIn(text, lineEnd) > Math.max(length / 100, 1) ? 6 : 2);
}

/** Text comes in lines, words or fields, or in a script that has none. Samples and numbers do not. */
function hasLayout(text: string): boolean {
  const { length } = text;
  const foreign = countIn(text, beyondAscii);
  if (foreign <= length / 10) return true;
  // Here and not at the top of the file, where Unicode properties would slow every start.
  const noCharacter = /[\x80-\x84\x86-\x9f\p{Cn}\p{Co}]/gu;
  if (countIn(text, noCharacter) > length / 16) return false;
  // A key or a hash is too short for its controls to be many, and has a line end by chance.
  if (length < SHORT && countIn(text, screenCodes) === 0) {
    if (oddControl.test(text) || costOf(text) > MAX_COST * (length + 2)) return false;
    if (length < SHORT / 4) return true;
  }
  if (countIn(text, lineEnd) >= length / 200) return true;
  if (mostUsedSeparator(text) >= length / 20) return true;
  const unspaced =
    /[\p{scx=Han}\p{scx=Kana}\p{scx=Hira}\p{sc=Hang}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}\p{sc=Tibt}\p{Emoji_Presentation}]/gu;
  return countIn(text, unspaced) > 0.7 * foreign && costOf(text) < MAX_COST * length;
}

function countIn(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

function mostUsedSeparator(text: string): number {
  return Math.max(...Array.from(' \t,;|"\0\u3000', (mark) => text.split(mark).length - 1));
}

function costOf(text: string): number {
  const costOfNext = createTextCoster(SCRIPT_CHANGE);
  let cost = 0;
  for (const character of text) cost += costOfNext(character.codePointAt(0) as number);
  return cost;
}
