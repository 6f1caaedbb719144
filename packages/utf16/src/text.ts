import { isHostLittleEndian } from '@x/codec';
import { GrowableText } from '@x/utf8';
import { utf16be, utf16le } from './codecs.ts';

/** Growable text held as UTF-16 code units. */
export class Utf16Text extends GrowableText<Uint16Array> {
  constructor(text = '') {
    super(isHostLittleEndian() ? utf16le : utf16be, Uint16Array, text);
  }
}
