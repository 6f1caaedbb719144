// https://encoding.spec.whatwg.org/#big5

import type { Bytes, Codec } from '@x/codec';
import { defineMultiByte } from '../define.ts';
import { lazy } from '../lazy.ts';
import { unpackIndex } from '../packed-index.ts';
import { big5 as packed } from './indexes.generated.ts';
import { surrogatePair, wideDamageLength } from './pairs.ts';
import { codesByUnit, forEachRow, type Grid, unitsByCode } from './tables.ts';

const grid: Grid = {
  leads: [[0x81, 0xfe]],
  trails: [
    [0x40, 0x7e],
    [0xa1, 0xfe],
  ],
};

/** The codes with a lower lead are Hong Kong's, and are never written. */
const FIRST_WRITTEN_LEAD = 0xa1;

/** The codes that read as a letter and a combining mark. */
const letterAndMark: [code: number, units: number][] = [
  [0x8862, 0x00ca_0304],
  [0x8864, 0x00ca_030c],
  [0x88a3, 0x00ea_0304],
  [0x88a5, 0x00ea_030c],
];

/** These characters have two codes, and are written with the higher. */
const higherCodes = [0xf9f9, 0xf9e9, 0xf9eb, 0xf9ea, 0xa451, 0xa4ca];

const tables = /* @__PURE__ */ lazy(() => {
  const index = unpackIndex(packed);
  const units = unitsByCode(index, grid);
  const rareTexts = new Map(letterAndMark);
  const rareCodes = new Map<number, number>();
  forEachRow(grid, (pointer, first, length) => {
    for (let code = first; code < first + length; code++) {
      const point = index[pointer + code - first];
      if (point <= 0xffff) continue;
      units[code] = 0;
      rareTexts.set(code, surrogatePair(point));
      if (code >> 8 >= FIRST_WRITTEN_LEAD && !rareCodes.has(point)) rareCodes.set(point, code);
    }
  });
  return { units, rareTexts, rareCodes };
});

/** `big5`: Traditional Chinese. The Hong Kong codes below A1 40 can only be read. */
export const big5: Codec<Bytes> = /* @__PURE__ */ defineMultiByte({
  name: 'big5',
  units: () => tables().units,
  codes: /* @__PURE__ */ lazy(() => {
    const { units } = tables();
    const codes = codesByUnit(units, [0x81, FIRST_WRITTEN_LEAD - 1]);
    for (const code of higherCodes) codes[units[code]] = code;
    return codes;
  }),
  damageLength: wideDamageLength,
  decodeRare: (bytes, start) => tables().rareTexts.get((bytes[start] << 8) | bytes[start + 1]) ?? 0,
  encodeRare: (point) => tables().rareCodes.get(point) ?? 0,
});
