import type { Codec } from '@x/codec';
import * as codepages from '@x/codepages';
import { requireEncodingName } from './names.ts';
import { unicodeCodecs } from './unicode-codecs.ts';

let codecsByName: Map<string, Codec> | undefined;

/**
 * The codec that a label means. Labels ignore case, spaces, hyphens and underscores; an unknown one
 * is `ERR_UNKNOWN_ENCODING`.
 */
export function getCodec(label: string): Codec {
  codecsByName ??= indexCodecs();
  return codecsByName.get(label) ?? (codecsByName.get(requireEncodingName(label)) as Codec);
}

function indexCodecs(): Map<string, Codec> {
  const legacy = Object.values(codepages).filter((value) => typeof value === 'object');
  return new Map([...unicodeCodecs(), ...legacy].map((codec) => [codec.name, codec]));
}
