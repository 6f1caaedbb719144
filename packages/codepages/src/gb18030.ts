// https://encoding.spec.whatwg.org/#gb18030

import type { Codec } from '@x/codec';
import {
  askDecoder,
  askEncoder,
  buildDecodeTable,
  buildEncodeTable,
  charactersOf,
  type EncodeTable,
  lazy,
} from './lookup.ts';
import { defineMultiByte, pairDamageLength } from './multi-byte.ts';

/** Four-byte codes are numbered by a pointer. These many fill the gaps of the basic plane. */
const BASIC_POINTERS = 39420;

/** The pointer of U+10000, from which the other planes follow in order. */
const ASTRAL_POINTER = 189000;

/** Private-use characters whose codes GB18030-2022 gave away. The standard still writes them. */
const reassigned =
  '\uE78D\uE78E\uE78F\uE790\uE791\uE792\uE793\uE794\uE795\uE796\uE81E\uE826\uE82B\uE82C\uE832\uE843\uE854\uE864';

const decodeTable = /* @__PURE__ */ lazy(() => buildDecodeTable('gb18030'));

// Filled as they are met: @exodus/bytes searches a list for each four-byte code.
const unitsByPointer = /* @__PURE__ */ lazy(() => new Uint16Array(BASIC_POINTERS));
const codesByUnit = /* @__PURE__ */ lazy(() => new Uint32Array(0x10000));

/** `gbk`: Simplified Chinese. It reads all of GB18030, but writes no four-byte code. */
export const gbk: Codec = /* @__PURE__ */ defineMultiByte({
  name: 'gbk',
  decodeTable,
  encodeTable: /* @__PURE__ */ lazy(() => encodeTableOf('gbk')),
  damageLength,
  decodeLong,
});

/** `gb18030`: GBK, with four-byte codes for the rest of Unicode. */
export const gb18030: Codec = /* @__PURE__ */ defineMultiByte({
  name: 'gb18030',
  decodeTable,
  encodeTable: /* @__PURE__ */ lazy(() => encodeTableOf('gb18030')),
  damageLength,
  decodeLong,
  encodeLong,
});

function encodeTableOf(name: string): EncodeTable {
  return buildEncodeTable(name, [...charactersOf(decodeTable()), ...reassigned]);
}

function damageLength(bytes: Uint8Array, start: number, end: number): number {
  if (bytes[start] === 0xff) return 1;
  if (start + 1 === end || !isDigit(bytes[start + 1])) return pairDamageLength(bytes, start, end);
  if (start + 2 === end) return 0;
  if (bytes[start + 2] < 0x81 || bytes[start + 2] === 0xff) return 1;
  if (start + 3 === end) return 0;
  return isDigit(bytes[start + 3]) ? 4 : 1;
}

function decodeLong(bytes: Uint8Array, start: number): number {
  const pointer =
    (bytes[start] - 0x81) * 12600 +
    (bytes[start + 1] - 0x30) * 1260 +
    (bytes[start + 2] - 0x81) * 10 +
    (bytes[start + 3] - 0x30);
  if (pointer < BASIC_POINTERS) {
    const known = unitsByPointer();
    known[pointer] ||= askDecoder('gb18030', bytes.subarray(start, start + 4)).charCodeAt(0);
    return known[pointer];
  }
  const astral = pointer - ASTRAL_POINTER;
  if (astral < 0 || astral > 0xfffff) return 0;
  return (0xd800 + (astral >> 10)) * 0x10000 + 0xdc00 + (astral & 0x3ff);
}

function encodeLong(codePoint: number): number {
  if (codePoint > 0xffff) return codeOfPointer(codePoint - 0x10000 + ASTRAL_POINTER);
  // U+E5E5 lost its code, A3 A0, to U+3000.
  if (codePoint >> 11 === 0x1b || codePoint === 0xe5e5) return 0;
  const known = codesByUnit();
  known[codePoint] ||= askEncoder('gb18030', String.fromCharCode(codePoint)).reduce(
    (code, byte) => code * 0x100 + byte,
  );
  return known[codePoint];
}

function codeOfPointer(pointer: number): number {
  const first = Math.floor(pointer / 12600);
  const second = Math.floor(pointer / 1260) % 10;
  const third = Math.floor(pointer / 10) % 126;
  return 0x81308130 + ((first << 24) | (second << 16) | (third << 8) | (pointer % 10));
}

function isDigit(byte: number): boolean {
  return byte >= 0x30 && byte <= 0x39;
}
