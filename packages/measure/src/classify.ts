import { checkText } from '@x/codec';

/** Counts of code points. `letters`, `digits`, `spaces` and `other` add up to all of them. */
export interface Classification {
  /** General category L, with or without case. */
  letters: number;
  /** Decimal digits of any script: Nd. */
  digits: number;
  /** White_Space, which includes tabs and line ends. */
  spaces: number;
  /** The letters that are Lu. */
  upper: number;
  /** The letters that are Ll. */
  lower: number;
  /** Marks, punctuation, symbols and the rest. */
  other: number;
}

/** A code point belongs to the first group that matches it. */
const groups = [/\p{Lu}/u, /\p{Ll}/u, /\p{L}/u, /\p{Nd}/u, /\p{White_Space}/u, /./su];

/** The group of each code point met so far, counted from 1. */
let groupOf: Uint8Array | undefined;

/** Counts the code points of `text` by category, in the Unicode version of the runtime. */
export function classify(text: string): Classification {
  checkText(text);
  groupOf ??= new Uint8Array(0x110000);
  const counts = groups.map(() => 0);
  for (let index = 0; index < text.length; index++) {
    const codePoint = text.codePointAt(index) as number;
    if (codePoint > 0xffff) index++;
    groupOf[codePoint] ||= findGroup(String.fromCodePoint(codePoint)) + 1;
    counts[groupOf[codePoint] - 1]++;
  }
  const [upper, lower, otherLetters, digits, spaces, other] = counts;
  return { letters: upper + lower + otherLetters, digits, spaces, upper, lower, other };
}

function findGroup(character: string): number {
  return groups.findIndex((group) => group.test(character));
}
