/**
 * What the rules need to know of a code point, as one small number: the columns that it takes on
 * its own, plus its role.
 */
export type Kind = number;

/** The bits of a kind that hold its columns. */
export const COLUMNS = 3;
/** In the place of the columns, until the option `ambiguous` settles them. */
export const AMBIGUOUS = 3;

/** The role of most characters: none. */
export const PLAIN = 0;
/** An emoji that is drawn as text unless it is asked to be a picture, such as `❤` or `#`. */
export const TEXT_EMOJI = 4;
/** An emoji that is drawn as a picture: Emoji_Presentation. */
export const PICTURE = 8;
/** An emoji that can take a skin tone: Emoji_Modifier_Base. */
export const PERSON = 12;

/** From this role on, a code point changes the width of its neighbours, or they change its own. */
export const CONTEXTUAL = 16;
/** A variation selector for emoji, or the zero width joiner. */
export const SELECTOR = 16;
/** A skin tone: Emoji_Modifier. */
export const SKIN_TONE = 20;
/** Regional_Indicator: half a flag. */
export const REGIONAL = 24;
/** A part of a syllable block: Grapheme_Cluster_Break is L, V or T. */
export const JAMO = 28;
/** A control that may start an escape sequence. */
export const ESCAPE = 32;
