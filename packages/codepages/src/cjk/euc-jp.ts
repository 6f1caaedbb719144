// https://encoding.spec.whatwg.org/#euc-jp

import type { Bytes, Codec } from '@x/codec';
import { defineMultiByte } from '../define.ts';
import { lazy } from '../lazy.ts';
import { unpackIndex } from '../packed-index.ts';
import { jis0212 } from './indexes.generated.ts';
import { eucJpCodes, eucJpUnits } from './jis.ts';
import { pairDamageLength } from './pairs.ts';
import { eucGrid, unitsByCode } from './tables.ts';

/** The unit of each pair that follows the byte 8F. */
const supplement = /* @__PURE__ */ lazy(() => unitsByCode(unpackIndex(jis0212), eucGrid));

/** `euc-jp`: Japanese on Unix. The three-byte codes of JIS X 0212 can only be read. */
export const eucJp: Codec<Bytes> = /* @__PURE__ */ defineMultiByte({
  name: 'euc-jp',
  units: eucJpUnits,
  codes: eucJpCodes,
  damageLength(bytes, start, end) {
    const lead = bytes[start];
    if (lead !== 0x8e && lead !== 0x8f && !isRow(lead)) return 1;
    if (lead !== 0x8f || start + 1 === end || !isRow(bytes[start + 1])) {
      return pairDamageLength(bytes, start, end);
    }
    const rest = pairDamageLength(bytes, start + 1, end);
    return rest === 0 ? 0 : 1 + rest;
  },
  decodeRare: (bytes, start, length) =>
    length === 3 ? supplement()[(bytes[start + 1] << 8) | bytes[start + 2]] : 0,
});

function isRow(byte: number): boolean {
  return byte >= 0xa1 && byte <= 0xfe;
}
