// https://encoding.spec.whatwg.org/#euc-kr

import type { Bytes, Codec } from '@x/codec';
import { defineMultiByte } from '../define.ts';
import { lazy } from '../lazy.ts';
import { unpackIndex } from '../packed-index.ts';
import { eucKr as index } from './indexes.generated.ts';
import { wideDamageLength } from './pairs.ts';
import { codesByUnit, unitsByCode } from './tables.ts';

/** The unit of each code in EUC-KR. */
export const eucKrUnits: () => Uint16Array = /* @__PURE__ */ lazy(() =>
  unitsByCode(unpackIndex(index), { leads: [[0x81, 0xfe]], trails: [[0x41, 0xfe]] }),
);

/** The code of each unit in EUC-KR. */
export const eucKrCodes: () => Uint16Array = /* @__PURE__ */ lazy(() => codesByUnit(eucKrUnits()));

/** `euc-kr`: Korean, with all the syllables of Windows code page 949. */
export const eucKr: Codec<Bytes> = /* @__PURE__ */ defineMultiByte({
  name: 'euc-kr',
  units: eucKrUnits,
  codes: eucKrCodes,
  damageLength: wideDamageLength,
});
