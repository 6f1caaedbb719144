import { type Codec, defineBomCodec, defineCodec } from '@x/codec';
import { indexLabels, labelKey, listTable, unknownEncoding } from './label-table.ts';
import { smallSchemes } from './small-schemes.ts';
import { unicodeAliases } from './unicode-labels.ts';

let namesByKey: Map<string, string> | undefined;
let codecs: Codec[] | undefined;

/**
 * `getCodec` for the light entries. A label that is not of a Unicode form is `ERR_UNKNOWN_ENCODING`,
 * whose message sends the caller to the entry `full`.
 * @internal
 */
export function getUnicodeCodec(label: string, full: string): Codec {
  namesByKey ??= indexLabels(listTable(unicodeAliases));
  codecs ??= createCodecs();
  const name = namesByKey.get(labelKey(String(label)));
  const codec = codecs.find((other) => other.name === name);
  if (codec) return codec;
  throw unknownEncoding(
    String(label),
    `${full}/unicode has Unicode only: import ${full}, or pass a Codec`,
  );
}

function createCodecs(): Codec[] {
  const plain = smallSchemes().map(defineCodec);
  const marked = ['utf-8-sig', 'utf-16', 'utf-32'].map((name) => {
    const form = plain.filter((codec) => codec.name.startsWith(name.replace('-sig', '')));
    return defineBomCodec(name, form[0], form);
  });
  return [...plain, ...marked];
}
