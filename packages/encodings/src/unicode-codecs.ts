import type { Codec } from '@x/codec';
import { utf8, utf8Sig } from '@x/utf8';
import { utf16, utf16be, utf16le } from '@x/utf16';
import { utf32, utf32be, utf32le } from '@x/utf32';
import { indexLabels, labelKey, listTable, unknownEncoding } from './label-table.ts';
import { unicodeAliases } from './unicode-labels.ts';

let namesByKey: Map<string, string> | undefined;
let codecs: Codec[] | undefined;

/** The codecs of the Unicode forms. */
export function unicodeCodecs(): Codec[] {
  codecs ??= [utf8, utf8Sig, utf16(), utf16le, utf16be, utf32(), utf32le, utf32be];
  return codecs;
}

/**
 * `getCodec` for the light entries. Any other label is `ERR_UNKNOWN_ENCODING`, whose message sends
 * the caller to the entry `full`.
 * @internal
 */
export function getUnicodeCodec(label: string, full: string): Codec {
  namesByKey ??= indexLabels(listTable(unicodeAliases));
  const name = namesByKey.get(labelKey(label));
  const codec = unicodeCodecs().find((other) => other.name === name);
  if (codec) return codec;
  throw unknownEncoding(label, `${full}/unicode has Unicode only: import ${full}, or pass a Codec`);
}
