import { type Bytes, type Codec, defineCodec } from '@x/codec';
import { singleByteScheme } from '@x/kernels';
import { unpackIndex } from './packed-index.ts';

/** The codec of a page with these packed entries. */
export function defineSingleByte(name: string, entries: string): Codec<Bytes> {
  return defineCodec(singleByteScheme(name, () => unpackTable(entries)));
}

/** The 256 characters that packed entries stand for. */
export function unpackTable(entries: string): string {
  const points = unpackIndex({ length: 256, entries }).subarray(1);
  return `\0${Reflect.apply(String.fromCharCode, undefined, points).replaceAll('\0', '\uFFFD')}`;
}
