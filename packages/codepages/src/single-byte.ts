import { type Codec, defineCodec } from '@x/codec';
import { singleByteScheme } from '@x/kernels';
import { tails } from './tables.generated.ts';

/** The codec of a page whose table ends in `tail`. */
export function defineSingleByte(name: string, tail: string): Codec {
  return defineCodec(singleByteScheme(name, () => completeTable(tail)));
}

/**
 * The 256 characters of a single-byte page by byte, with U+FFFD where it has none. `name` is the
 * canonical name; any other string gives undefined.
 */
export function singleByteTable(name: string): string | undefined {
  return Object.hasOwn(tails, name) ? completeTable(tails[name]) : undefined;
}

/** The bytes before the tail are their own code points. */
function completeTable(tail: string): string {
  return String.fromCharCode(...Array(256 - tail.length).keys()) + tail;
}
