/**
 * What the rules need to know of a code point, as one small number: its Grapheme_Cluster_Break
 * value, subdivided by Indic_Conjunct_Break (InCB) and Extended_Pictographic.
 */
export type Kind = number;

/** Other, with neither of the two further properties. Lone surrogates are of this kind. */
export const OTHER = 0;
/** Other and Extended_Pictographic. */
export const PICTOGRAPH = 1;
/** Other and InCB=Consonant. */
export const CONSONANT = 2;
/** Other and InCB=Linker. */
export const LETTER_LINKER = 3;
/** Extend and InCB=Linker: the viramas. */
export const MARK_LINKER = 4;
/** Extend and InCB=Extend. */
export const MARK = 5;
/** Extend and InCB=None: the zero width non-joiner. */
export const NON_JOINER = 6;
/** The zero width joiner, which is also InCB=Extend. */
export const ZWJ = 7;
/** SpacingMark. */
export const SPACING_MARK = 8;
/** Prepend. */
export const PREPEND = 9;
/** Regional_Indicator: half a flag. */
export const REGIONAL = 10;
/** Control. */
export const CONTROL = 11;
/** Carriage return. */
export const CR = 12;
/** Line feed. */
export const LF = 13;
/** A leading Hangul consonant. */
export const L = 14;
/** A Hangul vowel. */
export const V = 15;
/** A trailing Hangul consonant. */
export const T = 16;
/** A Hangul syllable with no trailing consonant. */
export const LV = 17;
/** A Hangul syllable with one. */
export const LVT = 18;

/** How many kinds there are. */
export const KINDS = 19;
