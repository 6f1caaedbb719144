import { singleByteTable } from '@x/codepages';

const vietnamese = singleByteTable('windows-1258') as string;
const tone = /[\u0300\u0301\u0303\u0309\u0323]/;

/** `text` as it is spelt in the code pages of its language, which lack some of Unicode's letters. */
export function inLegacySpelling(tag: string, text: string): string {
  switch (tag) {
    case 'vi':
      return text.replace(/\p{L}/gu, (letter) =>
        vietnamese.includes(letter) ? letter : withToneApart(letter),
      );
    case 'ro':
      return text.replace(/[șțȘȚ]/g, (letter) => 'şţŞŢ'['șțȘȚ'.indexOf(letter)]);
    case 'fa':
      return text.replaceAll('ی', 'ي');
    case 'he-visual':
      return [...text].reverse().join('');
    default:
      return text;
  }
}

/** A second spelling that is also met, if the language has one. */
export function inOtherSpelling(tag: string, word: string): string | undefined {
  if (tag === 'vi') return word.replace(/\p{L}/gu, withToneApart);
  // Greek capitals drop their accents, and have no final sigma.
  if (tag === 'el') return word.normalize('NFD').replaceAll('\u0301', '').normalize().toUpperCase();
  return undefined;
}

/** The runs of kana in `text`, in half-width forms. Hiragana stand in for the readings of names. */
export function halfWidthWords(text: string): string[] {
  const katakana = text.replace(/[\u3041-\u3096]/g, (kana) =>
    String.fromCharCode(kana.charCodeAt(0) + 0x60),
  );
  const halves = Array.from(
    katakana.normalize('NFD'),
    (character) => halfWidthForms.get(character) ?? ' ',
  );
  return halves.join('').match(/\S{3,}/g) ?? [];
}

const halfWidthForms = new Map(
  Array.from({ length: 63 }, (_, index) => String.fromCharCode(0xff61 + index)).map((half) => [
    half.normalize('NFKC'),
    half,
  ]),
);

function withToneApart(letter: string): string {
  const parts = letter.normalize('NFD');
  return parts.replace(tone, '').normalize() + (tone.exec(parts)?.[0] ?? '');
}
