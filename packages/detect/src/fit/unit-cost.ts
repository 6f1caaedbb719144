// What a code unit costs as text, in nats, knowing only the script of what came before it.
import { costInScript, entryCost, isStray, scriptOf } from '../model/unicode-cost.ts';

/** The cost of what text does not hold. */
export const NO_TEXT = 22;
const SCRIPT_CHANGE = 2;
const BOM = 0xfeff;
/** Stands in for the script between the halves of a surrogate pair. */
const HALF_PAIR = 1 << 30;

/** The cost of a unit of `width` bytes after text in `script`. */
export function costOfUnit(unit: number, width: number, script: number): number {
  // D83C to D83F lead the emoji.
  if (width === 2 && unit >> 10 === 0x36) return unit >> 2 === 0x360f ? 6 : 10;
  if (script === HALF_PAIR) return unit >> 10 === 0x37 ? 4 : NO_TEXT;
  if (unit === BOM) return 1;
  // No character has these codes: they are 8-bit CRLF, and a line feed that is a byte out of step.
  if (isStray(unit) || unit === 0x0a0d || unit === 0x0a00) return NO_TEXT;
  const next = scriptAfter(unit, width, script);
  // Latin goes with any script.
  const isChange = next !== script && next !== scriptOf(0x61);
  return costInScript(unit) + (isChange ? SCRIPT_CHANGE + entryCost(next) : 0);
}

/** The script that text in `script` is in after a unit. Punctuation leaves it as it is. */
export function scriptAfter(unit: number, width: number, script: number): number {
  if (width === 2 && unit >> 10 === 0x36) return HALF_PAIR;
  if (script === HALF_PAIR) return scriptOf(0x61);
  const next = scriptOf(unit);
  return next === scriptOf(0x20) ? script : next;
}
