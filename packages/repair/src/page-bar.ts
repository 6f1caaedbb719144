import type { Edit } from './edits.ts';

/** Pages whose text is seldom read as windows-1252, and what that adds to the bar. */
const RARE_PAGE = /^(?:ibm|mac|x-mac|iso-8859-(?:4|15)|windows-1258)/;
const RARITY = 7;

const OTHER_SCRIPT = /[\u0370-\u1dff\u2e80-\uffff]/;
const WORD_OF_OTHER_SCRIPT = /[\u0370-\u1dff]{4}|[\u2e80-\uffff]{2}/;
/** Any character beyond ASCII but those that people decorate with. */
const NO_ORNAMENT = /[^ -~\xa0-\xbf×÷ØøÐ•…†‡–—ˆ˜‹›™]/g;
/** Turkmen, Kurdish, Friulian and many more languages with no model use these letters freely. */
const COMMON_ACCENTS = /^[ -~âãîûýõçêáéíóúäöü]*$/i;

/**
 * The gain, in nats, that edits must show before a line is taken for text in another `page`. It is
 * higher where right text comes nearer to it. `isExpected` says that a line nearby was in that page.
 */
export function pageBar(line: string, edits: Edit[], page: string, isExpected: boolean): number {
  // Latin-1 leaves controls where windows-1252 has punctuation, and right text has none.
  if (page === 'windows-1252') return 4;
  const stands = edits.map(({ index, length }) => line.slice(index, index + length)).join(' ');
  const repaired = edits.map(({ replacement }) => replacement).join(' ');
  // A row of symbols is as good a drawing in one page as in another.
  if (!/(?![a-z])\p{L}/iu.test(repaired)) return Number.POSITIVE_INFINITY;
  const rarity = RARE_PAGE.test(page) ? RARITY : 0;
  if (!OTHER_SCRIPT.test(repaired)) return rarity + latinBar(stands, page);
  return rarity + (isExpected ? 7 : otherScriptBar(stands, repaired));
}

function latinBar(stands: string, page: string): number {
  // `Ýaponiýa`, `VÝRAZ`: one name, or one word in capitals, has nothing else to show.
  if (/^Ý(?:[a-zý]*|[ Ý]+)$/.test(stands)) return 22;
  if (page === 'windows-1257' && /^[ -~àèâîûý]*$/i.test(stands)) return 15;
  // Those that have `õ` have `ã` too, and Hungarian has not.
  const isHungarian = /õ/i.test(stands) && !/ã/i.test(stands);
  return COMMON_ACCENTS.test(stands) && !isHungarian ? 12 : 8;
}

/** A few characters spell something in one script or another by chance. */
function otherScriptBar(stands: string, repaired: string): number {
  const isList = /^[à-åçè-ïñ-öù-üß]+$/i.test(stands) && new Set(stands).size === stands.length;
  const variety = new Set(stands.match(NO_ORNAMENT)).size;
  const bar = WORD_OF_OTHER_SCRIPT.test(repaired) && !isList ? 7 : 15;
  return Math.min(bar + 5 * Math.max(3 - variety, 0), 22);
}
