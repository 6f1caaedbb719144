import type { Edit } from './edits.ts';

/** An edit's characters, with two on each side. */
interface Setting {
  before: string;
  stands: string;
  after: string;
  replacement: string;
}

/** Shapes of right text that are well-formed UTF-8 in some page, and the doubt that each casts. */
const lookalikes: readonly [doubt: number, test: (setting: Setting) => boolean][] = [
  [12, isWordOfItsScript],
  [10, takesSpaceInVain],
  [8, endsWordInCapitals],
  // `«Ã»`, `„Ä“`
  [8, ({ before, stands }) => /[«»„“”‘‚‹›]$/.test(before) && /^\p{L}[»«“”’‘›‹]$/u.test(stands)],
  // `2√π`, `x≈∞`: Mac Roman has its operators at the bytes of UTF-8.
  [
    8,
    ({ before, stands, after }) =>
      /^[√≈∆¬÷][π∞∑∏∫∂µΩ≤≥±≠°²³]$/.test(stands) && !/[a-z]{2}/i.test(before + after),
  ],
  // `Ð®agon`, `(é¸º)`: a whole text in another script would have more than one character of it.
  [6, ({ replacement }) => /^(?![șțơưəΑ-ω\u1e00-\u2bff])[\u0180-\ud7ff]$/i.test(replacement)],
];

/** What counts against an edit beyond the cost of its characters, in nats. */
export function doubtAbout(line: string, { index, length, replacement }: Edit): number {
  const setting = {
    before: line.slice(Math.max(index - 2, 0), index),
    stands: line.slice(index, index + length),
    after: line.slice(index + length, index + length + 2),
    replacement,
  };
  return lookalikes.find(([, test]) => test(setting))?.[0] ?? 0;
}

/** `Ні`, `список`, `ลบ` */
function isWordOfItsScript({ before, stands, after }: Setting): boolean {
  if (/^(?=[\u0386-\u04ff]+$).\p{Ll}+$/u.test(stands)) return true;
  return (
    /^(?:[א-תء-يก-ฮ]{2,3}|[ｦ-ﾟ]{2,4})$/.test(stands) &&
    !/[a-z]/i.test(before.slice(-1) + after.slice(0, 1))
  );
}

/** `Å lese`, `KAPCSOLÓ `: a space may have been a no-break space, but little else says so. */
function takesSpaceInVain({ before, stands, after, replacement }: Setting): boolean {
  if (!stands.includes(' ')) return false;
  // The `à` of French or Italian, where right text has no capital `Ã`.
  if (
    replacement.includes('à') &&
    (/[a-z]$/.test(before) ||
      (/[a-z] $/.test(before) && after[0] === ' ') ||
      /^ [^\sA-Z]/.test(after))
  )
    return false;
  return stands.length < 3 * stands.split(' ').length - 1;
}

/** `IRMÃ…`, `“PÅ”` */
function endsWordInCapitals({ before, stands, after, replacement }: Setting): boolean {
  if (!/^(?!Â)\p{Lu}[…”“’‘»«›‹–—™®©°¹²³†•·´\u00a0]$/u.test(stands)) return false;
  const goesOn = /[–—…]/.test(stands) ? /^\p{Ll}/u : /^[\p{L}_]/u;
  // One capital before a small letter is only the start of a word, as in `OÃ¹`.
  const capitals = /\p{Lu}/u.test(replacement) ? /\p{Lu}$/u : /\p{Lu}{2}$/u;
  return capitals.test(before) && !goesOn.test(after);
}
