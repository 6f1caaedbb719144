// https://encoding.spec.whatwg.org/#shift_jis

import type { Bytes, Codec } from '@x/codec';
import { defineMultiByte } from '../define.ts';
import { lazy } from '../lazy.ts';
import { unpackIndex } from '../packed-index.ts';
import { jis0208 } from './indexes.generated.ts';
import { addLookAlikes, HALF_WIDTH, HALF_WIDTH_COUNT } from './jis.ts';
import { pairDamageLength } from './pairs.ts';
import { codesByUnit, setRun, unitsByCode } from './tables.ts';

/** The pointers of F0 40 to F9 FC, which are left to users and read as private use from U+E000. */
const USER_DEFINED = 8836;
const USER_DEFINED_COUNT = 1880;

const units = /* @__PURE__ */ lazy(() => {
  const index = unpackIndex(jis0208);
  setRun(index, USER_DEFINED, 0xe000, USER_DEFINED_COUNT);
  const table = unitsByCode(index, {
    leads: [
      [0x81, 0x9f],
      [0xe0, 0xfc],
    ],
    trails: [
      [0x40, 0x7e],
      [0x80, 0xfc],
    ],
  });
  table[0x80] = 0x80;
  setRun(table, 0xa1, HALF_WIDTH, HALF_WIDTH_COUNT);
  return table;
});

const codes = /* @__PURE__ */ lazy(() => {
  // Neither the user-defined rows are written, nor NEC's copy of IBM's extension before them.
  const table = codesByUnit(units(), [0xed, 0xf9]);
  table[0x80] = 0x80;
  setRun(table, HALF_WIDTH, 0xa1, HALF_WIDTH_COUNT);
  return addLookAlikes(table);
});

/** `shift_jis`: Japanese, as Windows code page 932. User-defined characters can only be read. */
export const shiftJis: Codec<Bytes> = /* @__PURE__ */ defineMultiByte({
  name: 'shift_jis',
  katakana: true,
  units,
  codes,
  damageLength: (bytes, start, end) =>
    bytes[start] === 0xa0 || bytes[start] > 0xfc ? 1 : pairDamageLength(bytes, start, end),
});
