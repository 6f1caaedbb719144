// Canonical equivalence: UAX #15.
import type { Repertoire } from './repertoire.ts';

/** Signs that normalizing turns into letters. Some pages have only these, as Shift_JIS has Å. */
const singletons = '\u2126\u212B\u0387\u2329\u232A';

/** A way to write a character with its marks: one that may have some built in, and then the rest. */
export type Spelling = [head: string, ...marks: string[]];

/** Every spelling of one character with its marks, the decomposed one first. */
export function spellingsOf(text: string): Spelling[] {
  const decomposed = text.normalize('NFD');
  const spellings = [[...decomposed] as Spelling];
  const heads = new Set<string>();
  for (const [head, ...marks] of spellings) {
    for (const [at, mark] of marks.entries()) {
      const composed = (head + mark).normalize();
      if ([...composed].length > 1 || heads.has(composed)) continue;
      const spelling: Spelling = [composed, ...marks.toSpliced(at, 1)];
      // A mark cannot pass another that stands on the same side of the letter.
      if (spelling.join('').normalize('NFD') !== decomposed) continue;
      heads.add(composed);
      spellings.push(spelling);
    }
  }
  return spellings;
}

/** The most composed text that `has` accepts and that is canonically equivalent to `text`. */
export function equivalentOf(text: string, has: Repertoire): string | undefined {
  const composed = text.normalize();
  const signs = [...singletons].filter((sign) => sign.normalize() === composed);
  const spellings = spellingsOf(text).map((spelling) => spelling.join(''));
  return [...signs, ...spellings].findLast((candidate) => has(candidate));
}
