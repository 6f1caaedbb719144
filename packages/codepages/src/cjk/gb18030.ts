// https://encoding.spec.whatwg.org/#gb18030

import type { Bytes, Codec } from '@x/codec';
import { defineMultiByte } from '../define.ts';
import { lazy } from '../lazy.ts';
import { unpackIndex } from '../packed-index.ts';
import { gb18030Ranges, gb18030 as packed } from './indexes.generated.ts';
import { pairDamageLength, surrogatePair } from './pairs.ts';
import { codesByUnit, setRun, unitsByCode } from './tables.ts';

/** Four-byte codes are numbered by a pointer. From this one on, they are the planes from U+10000. */
const ASTRAL_POINTER = 189000;

/** GB18030-2022 gave the codes of these private-use characters to others. They are still written. */
const formerPrivateUse: [unit: number, code: number, count: number][] = [
  [0xe78d, 0xa6d9, 7],
  [0xe794, 0xa6ec, 2],
  [0xe796, 0xa6f3, 1],
  [0xe81e, 0xfe59, 1],
  [0xe826, 0xfe61, 1],
  [0xe82b, 0xfe66, 2],
  [0xe832, 0xfe6d, 1],
  [0xe843, 0xfe7e, 1],
  [0xe854, 0xfe90, 1],
  [0xe864, 0xfea0, 1],
];

const EURO = 0x20ac;

/** The unit of each code of one or two bytes. */
export const gbUnits: () => Uint16Array = /* @__PURE__ */ lazy(() => {
  const table = unitsByCode(unpackIndex(packed), {
    leads: [[0x81, 0xfe]],
    trails: [
      [0x40, 0x7e],
      [0x80, 0xfe],
    ],
  });
  table[0x80] = EURO;
  return table;
});

/** The code of each unit that has one of one or two bytes in GB18030. */
const gbCodes = /* @__PURE__ */ lazy(() => {
  const table = codesByUnit(gbUnits());
  for (const [unit, code, count] of formerPrivateUse) setRun(table, unit, code, count);
  return table;
});

/** The four-byte codes that fill the gaps of the basic plane. */
const unitsByPointer = /* @__PURE__ */ lazy(() => unpackIndex(gb18030Ranges));

/** The reverse, with each pointer one too high. */
const pointersByUnit = /* @__PURE__ */ lazy(() => {
  const units = unitsByPointer();
  const table = new Uint16Array(0x10000);
  for (let pointer = 0; pointer < units.length; pointer++) table[units[pointer]] = pointer + 1;
  return table;
});

/** `gbk`: Simplified Chinese. It reads all of GB18030, but writes no four-byte code. */
export const gbk: Codec<Bytes> = /* @__PURE__ */ defineMultiByte({
  name: 'gbk',
  units: gbUnits,
  codes: /* @__PURE__ */ lazy(() =>
    gbCodes()
      .slice()
      .fill(0x80, EURO, EURO + 1),
  ),
  damageLength,
  decodeRare,
});

/** `gb18030`: GBK, with four-byte codes for the rest of Unicode. */
export const gb18030: Codec<Bytes> = /* @__PURE__ */ defineMultiByte({
  name: 'gb18030',
  units: gbUnits,
  codes: gbCodes,
  damageLength,
  decodeRare,
  encodeRare,
});

function damageLength(bytes: Uint8Array, start: number, end: number): number {
  if (bytes[start] === 0xff) return 1;
  if (start + 1 === end || !isDigit(bytes[start + 1])) return pairDamageLength(bytes, start, end);
  if (start + 2 === end) return 0;
  if (bytes[start + 2] < 0x81 || bytes[start + 2] === 0xff) return 1;
  if (start + 3 === end) return 0;
  return isDigit(bytes[start + 3]) ? 4 : 1;
}

function decodeRare(bytes: Uint8Array, start: number, length: number): number {
  if (length < 4) return 0;
  const pointer =
    (bytes[start] - 0x81) * 12600 +
    (bytes[start + 1] - 0x30) * 1260 +
    (bytes[start + 2] - 0x81) * 10 +
    (bytes[start + 3] - 0x30);
  if (pointer < gb18030Ranges.length) return unitsByPointer()[pointer];
  const point = 0x10000 + pointer - ASTRAL_POINTER;
  return point >= 0x10000 && point <= 0x10ffff ? surrogatePair(point) : 0;
}

function encodeRare(point: number): number {
  const pointer = point > 0xffff ? ASTRAL_POINTER + point - 0x10000 : pointersByUnit()[point] - 1;
  if (pointer < 0) return 0;
  const first = 0x81 + Math.floor(pointer / 12600);
  const second = 0x30 + (Math.floor(pointer / 1260) % 10);
  const third = 0x81 + (Math.floor(pointer / 10) % 126);
  return (first << 24) | (second << 16) | (third << 8) | (0x30 + (pointer % 10));
}

function isDigit(byte: number): boolean {
  return byte >= 0x30 && byte <= 0x39;
}
