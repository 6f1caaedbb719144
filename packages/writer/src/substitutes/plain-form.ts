import { equivalentOf, spellingsOf } from './equivalents.ts';
import { plainForms } from './forms.generated.ts';
import { patterns } from './patterns.ts';
import type { Repertoire } from './repertoire.ts';

/** Pairs that pass for each other, so that a page with one of them needs no ASCII for the other. */
const lookalikes = 'șşȘŞțţȚŢĐÐμµ—―ʼ’・·•∙〜～‖∥¢￠£￡¥￥₩￦¬￢¦￤\u06CC\u064A\u202F\u00A0';

const circled = /[①-⑳Ⓐ-⓪]/;

/**
 * The nearest text that `has` accepts for one `sequence`, or null if there is none. It is empty for
 * what is invisible.
 */
export function plainFormOf(text: string, has: Repertoire): string | null {
  const equivalent = equivalentOf(text, has);
  if (has(text) && (equivalent ?? text).length >= text.length) return text;
  if (equivalent) return equivalent;

  // The most composed spelling comes first. Of the marks that it leaves over, those lacking go.
  const spellings = spellingsOf(text)
    .filter(([, ...marks]) => marks.every((mark) => has(mark) || patterns().droppable.test(mark)))
    .reverse();
  for (const formsOf of [sameLooking, inAscii]) {
    for (const [head, ...marks] of spellings) {
      const form = formsOf(head).find((candidate) => has(candidate));
      if (form !== undefined) return form + marks.filter((mark) => has(mark)).join('');
    }
  }
  return compatibleFormOf(text, has);
}

function sameLooking(character: string): string[] {
  const at = character.length === 1 ? lookalikes.indexOf(character) : -1;
  return at < 0 ? [character] : [character, lookalikes[at ^ 1]];
}

function inAscii(character: string): string[] {
  const { droppable, digit } = patterns();
  if (droppable.test(character)) return [''];
  if (digit.test(character)) {
    // The digits of every script stand in a row, from zero to nine.
    const codePoint = character.codePointAt(0) as number;
    let value = 0;
    while (digit.test(String.fromCodePoint(codePoint - value - 1))) value++;
    return [`${value % 10}`];
  }
  return Object.keys(plainForms).filter((form) => plainForms[form].includes(character));
}

/** By way of the compatibility decomposition, as for `ﬁ`, `½`, `Ａ` and `㎏`. */
function compatibleFormOf(text: string, has: Repertoire): string | null {
  const parts = text.normalize('NFKC');
  // A spacing accent becomes a space with a mark, of which only the space would be left.
  if (parts === text.normalize() || /^ ./.test(parts)) return null;
  const whole = circled.test(text) ? `(${parts})` : parts;
  const forms = (whole.match(patterns().sequence) as string[]).map((part) =>
    plainFormOf(part, has),
  );
  return forms.includes(null) ? null : forms.join('');
}

/** What has to stand between a digit and the plain form of `text`, or `1½` would read as `11/2`. */
export function separatorOf(before: string, text: string): string {
  if (!patterns().digit.test(before)) return '';
  if (/[¼-¾⅐-⅟↉]/.test(text)) return ' ';
  if (/[²³¹⁰⁴-⁽]/.test(text)) return '^';
  return /[₀-₍]/.test(text) ? '_' : '';
}
