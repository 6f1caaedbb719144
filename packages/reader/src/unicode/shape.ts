import type { Codec } from '@x/codec';
import { traitsOf } from '@x/encodings/unicode';

/** What text has no use for: most controls, damage, and private or unassigned characters. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const strays = /[\0-\x06\x0e-\x19\uFFFD\p{Co}\p{Cn}]/gu;
const beyondAscii = /[^\0-\x7f\uFFFD]/gu;
const cjk = /[\u3000-\u30ff\u4e00-\u9fff\uac00-\ud7a3\uff00-\uffef]/g;

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

function read(codec: Codec, bytes: Uint8Array, last: boolean): [text: string, damaged: number] {
  const decoder = codec.createDecoder({ errors: 'replace' });
  return [decoder.write(bytes) + (last ? decoder.end() : ''), decoder.replaced];
}

/** Whether bytes are UTF-8 text. If they are damaged, more of their characters are good than bad. */
export function isUtf8Text(utf8: Codec, bytes: Uint8Array, last: boolean): boolean {
  const [text, damaged] = read(utf8, bytes, last);
  const isBinary = count(text, strays) - damaged > text.length / 3;
  // ISO-2022-JP and its kin are all ASCII.
  return (
    !isBinary && !text.includes('\x1b$') && (damaged === 0 || count(text, beyondAscii) > damaged)
  );
}

/** The one of `codecs`, which are UTF-16 and UTF-32, that `bytes` plainly have the shape of. */
export function findWideShape(codecs: Codec[], bytes: Uint8Array): Codec | undefined {
  // A line end, a space or a letter of most alphabets has such a byte, and 8-bit text has none.
  if (!bytes.some((byte) => byte < 0x07 || (byte > 0x0d && byte < 0x1a))) return undefined;
  // Any two ASCII letters spell a Chinese character, so those count only among other bytes.
  const mayBeCjk = bytes.filter((byte) => byte > 0x7f).length > bytes.length / 8;
  let best: { codec: Codec; share: number } | undefined;
  for (const codec of codecs) {
    const [text] = read(codec, bytes, false);
    const length = text.replace(/\0{2,}$/, '').length;
    const odd = count(text.slice(0, length), strays);
    if (length === 0 || odd > length / 16) continue;
    // Hardly anything else is valid UTF-32.
    if (traitsOf(codec).unitWidth === 4) return codec;
    const share = countSteady(text) / length;
    const isText = share > 0.5 || (mayBeCjk && share + count(text, cjk) / length > 0.9);
    if (isText && share > (best?.share ?? 0)) best = { codec, share };
  }
  return best?.codec;
}

/** How many units are of characters that are Latin-1, beyond the BMP, or of the same alphabet as the one before. */
function countSteady(text: string): number {
  let steady = 0;
  let before = 0;
  for (const character of text) {
    const block = (character.codePointAt(0) as number) >> 8;
    if (block === 0 || block > 0xff || (block === before && block < 0x20))
      steady += character.length;
    before = block;
  }
  return steady;
}
