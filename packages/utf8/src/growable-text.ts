import {
  appendBytes,
  type Bytes,
  beforeHalfPair,
  bytesOf,
  type Codec,
  checkText,
  concatBytes,
  DecodeError,
  decodeInto,
  EncodeError,
  isLowSurrogate,
  isSurrogate,
} from '@x/codec';
import { utf8 } from './codecs.ts';
import { utf8Length } from './scan.ts';

type Units = Uint8Array | Uint16Array | Uint32Array;

interface UnitArray<U extends Units> {
  new (buffer: ArrayBuffer, offset: number, length: number): U;
  readonly BYTES_PER_ELEMENT: number;
}

/**
 * What `Utf8Text`, `Utf16Text` and `Utf32Text` share: well-formed text, held as code units, that
 * grows in amortised constant time.
 *
 * A character that is cut across calls appears once it is whole. A call that throws adds nothing,
 * and if the fault is that a cut character was left unfinished, its start is forgotten.
 */
export abstract class GrowableText<U extends Units> implements Iterable<number> {
  readonly #codec: Codec;
  readonly #array: UnitArray<U>;
  #bytes = new Uint8Array(0);
  #byteLength = 0;
  #codePoints = 0;
  #utf16Length = 0;
  /** How many bytes `appendUtf8` has turned into text. Its errors count from the first of them. */
  #utf8Offset = 0;
  /** The start of a cut character: a leading surrogate, or bytes. */
  #cut: string | Uint8Array = '';

  /** The bytes that `codec` writes must be those of `array`. */
  protected constructor(codec: Codec, array: UnitArray<U>, text: string) {
    this.#codec = codec;
    this.#array = array;
    this.append(text);
  }

  /** A view of the code units, for reading. It keeps its contents as the text grows. */
  get units(): U {
    return new this.#array(this.#bytes.buffer, 0, this.codeUnits);
  }

  /** The length in code units. */
  get codeUnits(): number {
    return this.#byteLength / this.#array.BYTES_PER_ELEMENT;
  }

  /** The length in code points. */
  get codePoints(): number {
    return this.#codePoints;
  }

  /** Adds a string. A lone surrogate is an `EncodeError`. */
  append(text: string): this {
    checkText(text);
    if (text === '') return this;
    if (typeof this.#cut !== 'string' || !/^[\udc00-\udfff]/.test(text)) this.#refuseCut();
    const joined = this.#cut + text;
    const whole = beforeHalfPair(joined);
    this.#store(joined.slice(0, whole));
    this.#cut = joined.slice(whole);
    return this;
  }

  /** Adds code points. A surrogate, or a number that is no code point, is a `RangeError`. */
  appendCodePoints(points: Iterable<number>): this {
    const characters = Array.from(points, (point, position) => {
      if (Number.isInteger(point) && point >= 0 && point <= 0x10ffff && !isSurrogate(point)) {
        return String.fromCodePoint(point);
      }
      throw new RangeError(
        `${String(point)} at position ${position} is not a Unicode scalar value`,
      );
    });
    return this.append(characters.join(''));
  }

  /** Adds UTF-8. Damage is a `DecodeError`. */
  appendUtf8(chunk: Bytes): this {
    const bytes = bytesOf(chunk);
    if (bytes.length === 0) return this;
    if (typeof this.#cut === 'string') this.#refuseCut();
    const joined = typeof this.#cut === 'string' ? bytes : concatBytes([this.#cut, bytes]);
    let text = '';
    try {
      decodeInto(utf8, 'throw', this.#utf8Offset, (piece) => {
        text += piece;
      }).write(joined);
    } catch (error) {
      if (text === '') this.#cut = '';
      throw error;
    }
    this.#store(text);
    const whole = utf8Length(text);
    this.#utf8Offset += whole;
    this.#cut = whole < joined.length ? new Uint8Array(joined.subarray(whole)) : '';
    return this;
  }

  toString(): string {
    return this.decodeUnits(0, this.codeUnits);
  }

  /** Iterates over the code points, as numbers. */
  *[Symbol.iterator](): IterableIterator<number> {
    const decoder = this.#codec.createDecoder();
    for (let start = 0; start < this.#byteLength; ) {
      const piece = this.#bytes.subarray(start, Math.min(start + 1024, this.#byteLength));
      start += piece.length;
      for (const character of decoder.write(piece)) yield character.codePointAt(0) as number;
    }
  }

  /** The text between two code units, which must be at the edges of characters. */
  protected decodeUnits(start: number, end: number): string {
    const width = this.#array.BYTES_PER_ELEMENT;
    return this.#codec.decode(this.#bytes.subarray(start * width, end * width));
  }

  #refuseCut(): void {
    const cut = this.#cut;
    if (cut === '') return;
    this.#cut = '';
    throw typeof cut === 'string'
      ? new EncodeError(this.#codec.name, this.#utf16Length, cut.charCodeAt(0))
      : new DecodeError('ERR_TRUNCATED', utf8.name, this.#utf8Offset, cut);
  }

  #store(text: string): void {
    if (!text.isWellFormed()) {
      const index = text.search(/\p{Surrogate}/u);
      throw new EncodeError(this.#codec.name, this.#utf16Length + index, text.charCodeAt(index));
    }
    const bytes = this.#codec.encode(text);
    this.#bytes = appendBytes(this.#bytes, this.#byteLength, bytes);
    this.#byteLength += bytes.length;
    this.#utf16Length += text.length;
    for (let index = 0; index < text.length; index++) {
      if (!isLowSurrogate(text.charCodeAt(index))) this.#codePoints++;
    }
  }
}

/** Growable text held as UTF-8 bytes. */
export class Utf8Text extends GrowableText<Uint8Array> {
  constructor(text = '') {
    super(utf8, Uint8Array, text);
  }
}
