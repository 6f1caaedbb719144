import { textCost } from '@x/detect';
import type { Edit } from './edits.ts';
import { doubtAbout } from './lookalikes.ts';
import { type Misreading, misreadingFamilies } from './misreadings.ts';
import { isLossMark, isNearLoss, readSequences } from './sequences.ts';
import type { Reversal } from './weigh-edits.ts';

const SWITCH = 4;
/** Far more words end in `à` than have it inside, which pairs of letters understate by this. */
const PARTED = 1;
/** The same after `l` and `j`, as in French `voilà` and `déjà`. */
const PARTED_IN_FRENCH = 3;
/** How far the line is read on each side to tell which, since that depends on its language. */
const CONTEXT = 40;
const CHART_RUN = 8;

/** The pages of some families, commonest first. */
export function misreadingsOf(families: number): Misreading[] {
  const found: Misreading[] = [];
  misreadingFamilies().forEach((family, bit) => {
    if (families & (1 << bit)) found.push(...family);
  });
  return found.sort((one, other) => one.bar - other.bar);
}

/** Whether a line lists characters in the order of their codes, which UTF-8's bytes never follow. */
function isChart(line: string, { codes }: Misreading): boolean {
  let run = 1;
  for (let at = 1; at < line.length && run < CHART_RUN; at++) {
    const code = codes[line.charCodeAt(at)];
    run = code === codes[line.charCodeAt(at - 1)] + 1 ? run + 1 : 1;
  }
  return run >= CHART_RUN;
}

/** What it would explain if a line were UTF-8 that was misread, unless that leaves over `maxStrays`. */
export function utf8Reversal(
  line: string,
  misreading: Misreading,
  maxStrays: number,
): Reversal | undefined {
  const edits: Edit[] = [];
  const strays: number[] = [];
  for (let at = 0; at < line.length; at++) {
    const unit = line.charCodeAt(at);
    if (unit < 0x80 || isLossMark(unit)) continue;
    const edit = readSequences(line, at, misreading);
    if (edit) {
      edit.doubt = doubtAbout(line, edit);
      edits.push(withSpace(line, edit));
      at += edit.length - 1;
    } else if (misreading.codes[unit] === 0 || !isNearLoss(line, at)) {
      if (strays.push(at) > maxStrays) return undefined;
    }
  }
  if (edits.length === 0 || isChart(line, misreading)) return undefined;
  const step = { written: 'utf-8', readAs: misreading.name };
  return { step, bar: misreading.bar, switchCost: SWITCH, edits, strays };
}

/** Leaves the last space of an edit standing where it parts two words too, as in `voilÃ tout`. */
function withSpace(line: string, edit: Edit): Edit {
  const end = edit.index + edit.length;
  if (edit.replacement !== 'à' || !/^ [a-z]/i.test(line.slice(end - 1, end + 1))) return edit;
  const before = line.slice(Math.max(edit.index - CONTEXT, 0), edit.index);
  const after = line.slice(end, end + CONTEXT);
  const leaning = /[lj]$/.test(before) ? PARTED_IN_FRENCH : PARTED;
  const isParted = textCost(`${before}à ${after}`) < textCost(`${before}à${after}`) + leaning;
  return isParted ? { ...edit, replacement: 'à ' } : edit;
}
