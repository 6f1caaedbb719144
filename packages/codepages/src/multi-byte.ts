import { type Codec, defineCodec, type Run } from '@x/codec';
import type { Lookup } from './lookup.ts';
import { copyOf, roomToDecode, roomToEncode, textOf, unitsOf } from './scratch.ts';
import { wholeShortcuts } from './whole.ts';

/** An encoding that is ASCII, and beyond it mostly codes of two bytes. */
export interface MultiByteEncoding {
  name: string;
  /** The text of each code of one or two bytes. */
  texts(): Lookup;
  /** The code of each code point. */
  codes(): Lookup;
  /** As in `Scheme`, for a sequence that `texts` lacks. */
  damageLength(bytes: Uint8Array, start: number, end: number): number;
  /** The text of a sequence that `damageLength` puts at three or four bytes, or 0. */
  decodeLong?(bytes: Uint8Array, start: number): number;
  /** For an encoding that writes four-byte codes: that of a code point above U+FFFF. */
  encodeAstral?(codePoint: number): number;
}

/** The codec of a multi-byte encoding. */
export function defineMultiByte(encoding: MultiByteEncoding): Codec {
  return defineCodec({
    name: encoding.name,
    damageLength: encoding.damageLength,
    decodeRun: (bytes, start, end) => decodeRun(encoding, bytes, start, end),
    encodeRun: (text, start, end) => encodeRun(encoding, text, start, end, false),
    ...wholeShortcuts(
      (bytes) => decodeRun(encoding, bytes, 0, bytes.length),
      (text) => encodeRun(encoding, text, 0, text.length, true),
      { extendsAscii: true },
    ),
  });
}

/** The damage at a lead byte: it takes the next byte with it, unless that one is ASCII. */
export function pairDamageLength(bytes: Uint8Array, start: number, end: number): number {
  if (start + 1 === end) return 0;
  return bytes[start + 1] < 0x80 ? 1 : 2;
}

function decodeRun(
  encoding: MultiByteEncoding,
  bytes: Uint8Array,
  start: number,
  end: number,
): Run<string> {
  const texts = encoding.texts();
  const { known } = texts;
  const output = roomToDecode(end - start);
  let length = 0;
  let offset = start;
  while (offset < end) {
    const lead = bytes[offset];
    if (lead < 0x80) {
      output[length++] = lead;
      offset++;
      continue;
    }
    const pair = offset + 1 < end ? (lead << 8) | bytes[offset + 1] : 0;
    let size = 2;
    let units = known[pair];
    if (units === 0) {
      units = texts.get(lead);
      if (units !== 0) size = 1;
      else if (pair !== 0) units = texts.get(pair);
      if (units === 0) {
        size = encoding.damageLength(bytes, offset, end);
        units = (size > 2 && encoding.decodeLong?.(bytes, offset)) || 0;
        if (units === 0) break;
      }
    }
    if (units > 0xffff) output[length++] = units >>> 16;
    output[length++] = units;
    offset += size;
  }
  return { output: textOf(output, length), stop: offset };
}

/** The bytes of the `last` run of a text are the caller's own. */
function encodeRun(
  encoding: MultiByteEncoding,
  text: string,
  start: number,
  end: number,
  last: boolean,
): Run<Uint8Array> {
  const codes = encoding.codes();
  const { known } = codes;
  const output = roomToEncode(end - start, encoding.encodeAstral ? 4 : 2);
  const units = unitsOf(text, start, end);
  const count = end - start;
  let length = 0;
  let index = 0;
  for (; index < count; index++) {
    const unit = units[index];
    if (unit < 0x80) {
      output[length++] = unit;
      continue;
    }
    let code = known[unit];
    if (code > 0xff && code <= 0xffff) {
      output[length++] = code >> 8;
      output[length++] = code;
      continue;
    }
    if (code === 0) {
      const codePoint = text.codePointAt(start + index) as number;
      code = (codePoint > 0xffff && encoding.encodeAstral?.(codePoint)) || codes.get(codePoint);
      if (code === 0) break;
      if (codePoint > 0xffff) index++;
    }
    if (code > 0xffff) {
      output[length++] = code >>> 24;
      output[length++] = code >>> 16;
    }
    if (code > 0xff) output[length++] = code >>> 8;
    output[length++] = code;
  }
  return {
    output: last ? copyOf(output, length) : output.subarray(0, length),
    stop: start + index,
  };
}
