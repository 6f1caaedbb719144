import { textCost } from '@x/detect';
import { doubtAbout } from '../lookalikes.ts';
import { type Misreading, misreadingFamilies } from '../misreadings.ts';
import { readSequences } from '../sequences.ts';
import { remember } from './remember.ts';
import { HALF_SHIFT, HALVES, type Roles, rolesOfUnits } from './roles.ts';

/** How far under its bar one stretch may be, in nats, if the rest of its line is to be weighed. */
const LEEWAY = 5;
/** A stretch of sequences longer than this needs no weighing to be suspect. */
const LONG = 12;

/** Right text raises the same few alarms over and over. */
const gains = /* @__PURE__ */ new Map<string, number>();

/**
 * The end of the run of characters beyond ASCII that holds `index`, or -1 if it may be UTF-8 that was
 * misread.
 */
export function skipRun(text: string, index: number): number {
  const roles = rolesOfUnits();
  const { starts, follows } = roles;
  let at = index;
  while (at > 0 && text.charCodeAt(at - 1) > 0x7f) at--;
  let unit = text.charCodeAt(at);
  let allowed = -1;
  while (unit > 0x7f) {
    const next = ++at < text.length ? text.charCodeAt(at) : 0;
    const role = starts[unit];
    const hits = role & follows[next] & allowed;
    const families = hits === 0 ? 0 : familiesAt(text, at - 1, hits, roles);
    if (families !== 0 && promisesGain(text, at - 1, families)) return -1;
    // Right after a letter of another script, only half a sequence is worth a look.
    allowed = ~(role >> 31) | HALVES;
    unit = next;
  }
  return at;
}

/** Whether any run of a line may be UTF-8 that was misread. */
export function mayBeUtf8(line: string): boolean {
  for (let at = 0; at < line.length; at++) {
    if (line.charCodeAt(at) > 0x7f) at = skipRun(line, at);
    if (at < 0) return true;
  }
  return false;
}

/** A bit for each family of pages in which the first bytes of a UTF-8 sequence stand in a line. */
export function familiesIn(line: string): number {
  const roles = rolesOfUnits();
  let families = 0;
  for (let at = 0; at < line.length; at++) {
    const next = at + 1 < line.length ? line.charCodeAt(at + 1) : 0;
    const hits = roles.starts[line.charCodeAt(at)] & roles.follows[next];
    if (hits !== 0) families |= familiesAt(line, at, hits, roles);
  }
  return families;
}

/** Of the families that the two characters at `index` fit, those that a third does not rule out. */
function familiesAt(text: string, index: number, hits: number, roles: Roles): number {
  const short = roles.startsShort[text.charCodeAt(index)];
  const third = index + 2 < text.length ? roles.follows[text.charCodeAt(index + 2)] : 0;
  return (hits | ((hits & HALVES) >> HALF_SHIFT)) & (short | third) & ~HALVES;
}

function promisesGain(text: string, index: number, families: number): boolean {
  for (let left = families; left !== 0; left &= left - 1) {
    for (const misreading of misreadingFamilies()[31 - Math.clz32(left & -left)]) {
      if (gainAt(text, index, misreading) > misreading.bar - LEEWAY) return true;
    }
  }
  return false;
}

/** What the sequences at `index` gain, with one character on each side. */
function gainAt(text: string, index: number, misreading: Misreading): number {
  const edit = readSequences(text, index, misreading);
  if (!edit) return Number.NEGATIVE_INFINITY;
  if (edit.length > LONG) return Number.POSITIVE_INFINITY;
  const end = index + edit.length;
  const [before, after] = [text[index - 1], text[end]].map((one) => (one > ' ' ? one : ' '));
  const stands = before + text.slice(index, end) + after;
  const repaired = before + edit.replacement + after;
  const key = stands + repaired;
  const gain = gains.get(key) ?? remember(gains, key, textCost(stands) - textCost(repaired));
  return gain - (gain > 0 ? doubtAbout(text, edit) : 0);
}
