import { type Codec, defineCodec, type Run } from '@x/codec';
import type { DecodeTable, EncodeTable } from './lookup.ts';
import { roomToDecode, roomToEncode, textOf } from './scratch.ts';
import { wholeShortcuts } from './whole.ts';

/** An encoding that is ASCII, and beyond it mostly codes of two bytes. */
export interface MultiByteEncoding {
  name: string;
  decodeTable(): DecodeTable;
  encodeTable(): EncodeTable;
  /** As in `Scheme`, for a sequence that the decode table lacks. */
  damageLength(bytes: Uint8Array, start: number, end: number): number;
  /** A sequence that `damageLength` puts at three or four bytes, as an entry of a decode table. */
  decodeLong?(bytes: Uint8Array, start: number): number;
  /** The four-byte code of a code point that the encode table lacks, or 0. */
  encodeLong?(codePoint: number): number;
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
  const table = encoding.decodeTable();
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
    let size = 2;
    let units = offset + 1 < end ? table[(lead << 8) | bytes[offset + 1]] : 0;
    if (units === 0) {
      size = 1;
      units = table[lead];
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
  const table = encoding.encodeTable();
  const output = roomToEncode(end - start);
  let length = 0;
  let index = start;
  for (; index < end; index++) {
    const unit = text.charCodeAt(index);
    if (unit < 0x80) {
      output[length++] = unit;
      continue;
    }
    let code = table[unit];
    if (code === 0) {
      const codePoint = text.codePointAt(index) as number;
      code =
        (codePoint < table.length && table[codePoint]) || encoding.encodeLong?.(codePoint) || 0;
      if (code === 0) break;
      if (codePoint > 0xffff) index++;
      if (code > 0xffff) {
        output[length++] = code >>> 24;
        output[length++] = code >>> 16;
        code &= 0xffff;
      }
    }
    if (code > 0xff) output[length++] = code >> 8;
    output[length++] = code;
  }
  return { output: last ? output.slice(0, length) : output.subarray(0, length), stop: index };
}
