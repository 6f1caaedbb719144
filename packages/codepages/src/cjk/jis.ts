// What the three Japanese encodings share.

import { lazy } from '../lazy.ts';
import { unpackIndex } from '../packed-index.ts';
import { jis0208 } from './indexes.generated.ts';
import { codesByUnit, eucGrid, setRun, unitsByCode } from './tables.ts';

/** The half-width katakana. */
export const HALF_WIDTH = 0xff61;
export const HALF_WIDTH_COUNT = 63;

/** The unit of each code of one or two bytes in EUC-JP. */
export const eucJpUnits: () => Uint16Array = /* @__PURE__ */ lazy(() => {
  const table = unitsByCode(unpackIndex(jis0208), eucGrid);
  setRun(table, 0x8ea1, HALF_WIDTH, HALF_WIDTH_COUNT);
  return table;
});

/** The code of each unit in EUC-JP. */
export const eucJpCodes: () => Uint16Array = /* @__PURE__ */ lazy(() =>
  addLookAlikes(codesByUnit(eucJpUnits())),
);

/** Adds the yen sign, the overline and the minus sign, which read back as other characters. */
export function addLookAlikes(codes: Uint16Array): Uint16Array {
  codes[0xa5] = 0x5c;
  codes[0x203e] = 0x7e;
  codes[0x2212] = codes[0xff0d];
  return codes;
}
