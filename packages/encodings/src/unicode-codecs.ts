import type { Codec } from '@x/codec';
import { utf8, utf8Sig } from '@x/utf8';
import { utf16, utf16be, utf16le } from '@x/utf16';
import { utf32, utf32be, utf32le } from '@x/utf32';

/** The codecs of the Unicode forms. */
export function unicodeCodecs(): Codec[] {
  return [utf8, utf8Sig, utf16(), utf16le, utf16be, utf32(), utf32le, utf32be];
}
