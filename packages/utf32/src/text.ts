import { isHostLittleEndian } from '@x/codec';
import { GrowableText } from '@x/utf8';
import { utf32be, utf32le } from './codecs.ts';

/** Growable text held as code points, any of which it reaches in constant time. */
export class Utf32Text extends GrowableText<Uint32Array> {
  constructor(text = '') {
    super(isHostLittleEndian() ? utf32le : utf32be, Uint32Array, text);
  }

  /** The code point at a position, which counts from the end if negative. */
  at(position: number): number | undefined {
    return this.units.at(position);
  }

  /** A new text of the code points from `start` up to `end`, which count as in `Array.slice`. */
  slice(start?: number, end?: number): Utf32Text {
    const { byteOffset, length } = this.units.subarray(start, end);
    return new Utf32Text(this.decodeUnits(byteOffset / 4, byteOffset / 4 + length));
  }
}
