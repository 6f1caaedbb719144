import type { Bytes, Codec } from '@x/codec';
import * as codepages from '@x/codepages';
import { utf8, utf8Sig } from '@x/utf8';
import { utf16, utf16be, utf16le } from '@x/utf16';
import { utf32, utf32be, utf32le } from '@x/utf32';
import type { Label } from './label-table.ts';
import { requireEncodingName } from './names.ts';

let codecsByName: Map<string, Codec<Bytes>> | undefined;

/**
 * The codec that a label means. Labels ignore case, spaces, hyphens and underscores; an unknown one
 * is `ERR_UNKNOWN_ENCODING`.
 */
export function getCodec(label: Label): Codec<Bytes> {
  codecsByName ??= indexCodecs();
  return codecsByName.get(label) ?? (codecsByName.get(requireEncodingName(label)) as Codec<Bytes>);
}

function indexCodecs(): Map<string, Codec<Bytes>> {
  const unicode = [utf8, utf8Sig, utf16(), utf16le, utf16be, utf32(), utf32le, utf32be];
  const legacy = Object.values(codepages).filter((value) => typeof value === 'object');
  return new Map([...unicode, ...legacy].map((codec) => [codec.name, codec]));
}
