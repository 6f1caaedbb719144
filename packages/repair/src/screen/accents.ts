import { singleByteTable } from '@x/codepages';
import { costsInPlace } from '@x/detect';
import { misreadingFamilies } from '../misreadings.ts';
import { remember } from './remember.ts';

/** What three bytes say, of which the second is beyond ASCII. */
interface Evidence {
  /** The cost of that byte in each language of each page. */
  costs: Int32Array;
  /** A bit for each page that reads it otherwise than windows-1252 does. */
  changes: number;
  /** Whether it is out of place in every language, as the letters of DOS and Mac pages are. */
  isOdd: boolean;
}

/** The page of the text as it stands, then those whose text can pass for it. */
const PAGES = ['windows-1252', 'windows-1250', 'iso-8859-2', 'windows-1254', 'windows-1257'];
/** By how many nats another page has to lead, on these characters alone. */
const LEAD = 3;
/** The cost from which a symbol, and a letter, is out of place. */
const ODD_SYMBOL = 14;
const ODD_LETTER = 17;

// Each tries a coarse class first, since V8 is slow over one of many ranges.
const NOT_WESTERN = /[^\0-\xff](?<![ŒœŠšŸŽžƒˆ˜–—‘-‚“-„†-•…‰‹›€™\ufffd])/;
/** Runs are how the pages of other scripts show. */
const CONTROL_OR_RUN =
  /[\x80-\x9f]|[À-ÿ]{3}(?<![a-z]...)(?![a-z])|[¡-˜–-™]{4}(?<=[¡-ÿŒœŠšŸŽžƒˆ˜–-™]{4})/;
const BEYOND_ASCII = /[^\0-\x7f]/g;

const evidenceByBytes = /* @__PURE__ */ new Map<number, Evidence>();
/** For each entry of the costs, the index of its page. */
let pageOfEntry: number[] = [];
let sums = /* @__PURE__ */ new Int32Array(0);

/** Whether all of a text is in windows-1252 or Latin-1, or was lost. */
export function isWestern(text: string): boolean {
  return !NOT_WESTERN.test(text);
}

/** Whether a line may be a code page that was read as windows-1252 or Latin-1. */
export function mayBeOtherPage(line: string, isPageHinted: boolean): boolean {
  return hasControlOrRun(line) || mayBeLatinPage(line, isPageHinted);
}

/** The part of that which a few characters show by themselves. */
export function hasControlOrRun(text: string): boolean {
  return CONTROL_OR_RUN.test(text);
}

/** The part of that which takes the whole line. */
export function mayBeLatinPage(line: string, isPageHinted: boolean): boolean {
  return isWestern(line) && (isPageHinted || suitsOtherPage(line));
}

/** Whether a line's characters beyond ASCII suit the languages of another Latin page better. */
function suitsOtherPage(text: string): boolean {
  const { codes } = misreadingFamilies()[0][0];
  let changes = 0;
  sums.fill(0);
  for (BEYOND_ASCII.lastIndex = 0; BEYOND_ASCII.test(text); ) {
    const index = BEYOND_ASCII.lastIndex - 1;
    const bytes =
      (byteAt(text, index - 1, codes) << 16) |
      (byteAt(text, index, codes) << 8) |
      byteAt(text, index + 1, codes);
    const evidence = evidenceByBytes.get(bytes) ?? remember(evidenceByBytes, bytes, examine(bytes));
    if (evidence.isOdd) return true;
    changes |= evidence.changes;
    const { costs } = evidence;
    for (let entry = 0; entry < costs.length; entry++) sums[entry] += costs[entry];
  }
  let standing = Number.POSITIVE_INFINITY;
  let changed = Number.POSITIVE_INFINITY;
  for (let entry = 0; entry < sums.length; entry++) {
    if (changes & (1 << pageOfEntry[entry])) changed = Math.min(changed, sums[entry]);
    else standing = Math.min(standing, sums[entry]);
  }
  return standing - changed >= LEAD;
}

/** The byte of a character, with one for all ASCII letters' cases, one for digits and one for gaps. */
function byteAt(text: string, index: number, codes: Uint16Array): number {
  const unit = index >= 0 && index < text.length ? text.charCodeAt(index) : 0x20;
  if (unit > 0x7f) return codes[unit] || 0x20;
  return unit > 0x40 ? unit | 0x20 : unit >= 0x30 && unit <= 0x39 ? 0x30 : 0x20;
}

function examine(bytes: number): Evidence {
  const readings = PAGES.map((name) => {
    const page = singleByteTable(name) as string;
    return page[bytes >> 16] + page[(bytes >> 8) & 0xff] + page[bytes & 0xff];
  });
  const costs = readings.map((reading, page) => costsInPlace(reading, PAGES[page]));
  if (sums.length === 0) {
    pageOfEntry = costs.flatMap((ofPage, page) => ofPage.map(() => page));
    sums = new Int32Array(pageOfEntry.length);
  }
  const isChanged = readings.map((reading) => reading[1] !== readings[0][1]);
  return {
    costs: Int32Array.from(costs.flat(), Math.round),
    changes: isChanged.reduce((all, is, page) => all | (+is << page), 0),
    isOdd:
      Math.min(...costs.filter((_, page) => !isChanged[page]).flat()) >=
      (/\p{Ll}/u.test(readings[0][1]) ? ODD_LETTER : ODD_SYMBOL),
  };
}
