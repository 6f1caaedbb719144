// https://encoding.spec.whatwg.org/#gb18030

import type { Codec } from '@x/codec';
import { lazy } from './lazy.ts';
import {
  createCodeReader,
  createDecodeLookup,
  createEncodeLookup,
  createLookup,
} from './lookup.ts';
import { defineMultiByte, pairDamageLength } from './multi-byte.ts';

/** Four-byte codes are numbered by a pointer. These many fill the gaps of the basic plane. */
const BASIC_POINTERS = 39420;

/** The pointer of U+10000, from which the other planes follow in order. */
const ASTRAL_POINTER = 189000;

const texts = /* @__PURE__ */ lazy(() => createDecodeLookup('gb18030'));

/** None of these codes is damage, not even that of U+FFFD. */
const textsByPointer = /* @__PURE__ */ lazy(() => {
  const read = createCodeReader('gb18030');
  return createLookup(BASIC_POINTERS, (pointer) => read(codeOfPointer(pointer)).charCodeAt(0));
});

/** `gbk`: Simplified Chinese. It reads all of GB18030, but writes no four-byte code. */
export const gbk: Codec = /* @__PURE__ */ defineMultiByte({
  name: 'gbk',
  texts,
  codes: /* @__PURE__ */ lazy(() => createEncodeLookup('gbk')),
  damageLength,
  decodeLong,
});

/** `gb18030`: GBK, with four-byte codes for the rest of Unicode. */
export const gb18030: Codec = /* @__PURE__ */ defineMultiByte({
  name: 'gb18030',
  texts,
  codes: /* @__PURE__ */ lazy(() => createEncodeLookup('gb18030')),
  damageLength,
  decodeLong,
  encodeAstral: (codePoint) => codeOfPointer(ASTRAL_POINTER + codePoint - 0x10000),
});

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
  if (pointer < BASIC_POINTERS) return textsByPointer().get(pointer);
  const astral = pointer - ASTRAL_POINTER;
  if (astral < 0 || astral > 0xfffff) return 0;
  return (0xd800 + (astral >> 10)) * 0x10000 + 0xdc00 + (astral & 0x3ff);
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
