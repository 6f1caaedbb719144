// The width of a grapheme cluster is the sum of its parts, except where they are drawn as one glyph.
import { createGraphemeBreaker } from '@x/graphemes';
import { escapeEnd } from './escapes.ts';
import {
  COLUMNS,
  ESCAPE,
  JAMO,
  type Kind,
  PERSON,
  PLAIN,
  REGIONAL,
  SKIN_TONE,
  TEXT_EMOJI,
} from './kinds.ts';

const JOINER = 0x200d;
const AS_TEXT = 0xfe0e;
const AS_PICTURE = 0xfe0f;

/** The start of a text that was measured. */
export interface Fit {
  /** Where the first cluster that does not fit starts, or the length of the text. */
  end: number;
  width: number;
}

/**
 * The most whole clusters from the start of `text` that fit in `limit` columns. It reads one cluster
 * beyond them. An escape sequence is no boundary: the text around it is measured as if it were joined.
 */
export function fitClusters(text: string, limit: number, kinds: Uint8Array): Fit {
  const breaker = createGraphemeBreaker();
  let clusterStart = 0;
  let widthBefore = 0;
  let width = 0;
  /** The role and the columns of the cluster's last glyph. */
  let glyph: Kind = 0;
  let previous = 0;
  for (let index = 0; index < text.length; ) {
    const codePoint = text.codePointAt(index) as number;
    const kind = kinds[codePoint];
    const after = kind === ESCAPE ? escapeEnd(text, index) : index;
    if (after > index) {
      index = after;
      continue;
    }
    if (breaker.next(codePoint)) {
      if (width > limit) break;
      clusterStart = index;
      widthBefore = width;
      glyph = 0;
    }
    const merged = glyph && merge(glyph, previous, codePoint, kind);
    if (merged) width -= glyph & COLUMNS;
    if (merged || kind & COLUMNS) {
      glyph = merged || kind;
      width += glyph & COLUMNS;
    }
    previous = codePoint;
    index += codePoint > 0xffff ? 2 : 1;
  }
  return width > limit ? { end: clusterStart, width: widthBefore } : { end: text.length, width };
}

/** The one glyph that `glyph` and the next code point of its cluster are drawn as, or 0 if they are not. */
function merge(glyph: Kind, previous: number, codePoint: number, kind: Kind): Kind {
  const base = glyph & ~COLUMNS;
  const role = kind & ~COLUMNS;
  // UAX #29 has already settled which jamo make a block and which halves make a flag.
  if (base === JAMO) return role === JAMO || kind === PLAIN + 2 ? glyph : 0;
  if (role === JAMO) return glyph === PLAIN + 2 ? glyph : 0;
  if (base === REGIONAL) return role === REGIONAL ? glyph : 0;
  if (base < TEXT_EMOJI || base > SKIN_TONE) return 0;
  // UTS #51: presentation sequences, modifier sequences and joiner sequences.
  if (codePoint === AS_PICTURE) return base + 2;
  // Every picture in the BMP has a narrow text form. Beyond it most have none, and all stay wide.
  if (codePoint === AS_TEXT) return base > TEXT_EMOJI && previous < AS_TEXT ? TEXT_EMOJI + 1 : 0;
  if (role === SKIN_TONE) return base === PERSON ? SKIN_TONE + 2 : 0;
  return previous === JOINER && role >= TEXT_EMOJI && role <= PERSON ? role + 2 : 0;
}
