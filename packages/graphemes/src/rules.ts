// The rules for extended grapheme clusters: UAX #29, section 3.1.1.
import {
  CONSONANT,
  CONTROL,
  CR,
  type Kind,
  L,
  LETTER_LINKER,
  LF,
  LV,
  LVT,
  MARK,
  MARK_LINKER,
  NON_JOINER,
  PICTOGRAPH,
  PREPEND,
  REGIONAL,
  SPACING_MARK,
  T,
  V,
  ZWJ,
} from './kinds.ts';

/** All that the rules remember of the text before a position. */
export interface Context {
  /** The kind of its last code point. */
  last: Kind;
  /** It ends in `InCB=Linker InCB=Extend*`. */
  linked: boolean;
  /** It ends in `Extended_Pictographic Extend* ZWJ?`. */
  emoji: boolean;
  /** It ends in an odd number of regional indicators. */
  halfFlag: boolean;
}

/** GB1: there is a break at the start of the text, just as after a control. */
export const startOfText: Context = { last: CONTROL, linked: false, emoji: false, halfFlag: false };

/** Whether a cluster starts at a code point of the kind `next`. */
export function breaks({ last, linked, emoji, halfFlag }: Context, next: Kind): boolean {
  if (last === CR && next === LF) return false; // GB3
  if (isControl(last) || isControl(next)) return true; // GB4, GB5
  if (last === L && (next === L || next === V || next === LV || next === LVT)) return false; // GB6
  if ((last === LV || last === V) && (next === V || next === T)) return false; // GB7
  if ((last === LVT || last === T) && next === T) return false; // GB8
  if (isExtendOrZwj(next)) return false; // GB9
  if (next === SPACING_MARK) return false; // GB9a
  if (last === PREPEND) return false; // GB9b
  if (linked && next === CONSONANT) return false; // GB9c
  if (emoji && last === ZWJ && next === PICTOGRAPH) return false; // GB11
  if (halfFlag && next === REGIONAL) return false; // GB12, GB13
  return true; // GB999
}

/** The context after one more code point. */
export function advance({ last, linked, emoji, halfFlag }: Context, next: Kind): Context {
  return {
    last: next,
    linked:
      next === LETTER_LINKER || next === MARK_LINKER || (linked && (next === MARK || next === ZWJ)),
    emoji: next === PICTOGRAPH || (emoji && last !== ZWJ && isExtendOrZwj(next)),
    halfFlag: next === REGIONAL && !halfFlag,
  };
}

/** Whether GB9c or GB11 has to look behind `last`, across Extend and ZWJ, to judge this pair. */
export function looksAcrossMarks(last: Kind, next: Kind): boolean {
  return next === CONSONANT ? last === MARK || last === ZWJ : next === PICTOGRAPH && last === ZWJ;
}

/** Whether a kind is Grapheme_Cluster_Break=Extend or ZWJ. */
export function isExtendOrZwj(kind: Kind): boolean {
  return kind === MARK || kind === MARK_LINKER || kind === NON_JOINER || kind === ZWJ;
}

function isControl(kind: Kind): boolean {
  return kind === CONTROL || kind === CR || kind === LF;
}
