// https://encoding.spec.whatwg.org/#big5, #euc-kr, #shift_jis and #euc-jp

import type { Codec } from '@x/codec';
import { buildDecodeTable, buildEncodeTable, charactersOf, lazy } from './lookup.ts';
import { defineMultiByte, pairDamageLength } from './multi-byte.ts';

/** The yen sign, overline and minus sign, which the Japanese encoders write as look-alikes. */
const lookAlikes = '\u00A5\u203E\u2212';

const big5Table = /* @__PURE__ */ lazy(() => buildDecodeTable('big5'));

/** `big5`: Traditional Chinese. The Hong Kong codes below A1 40 can only be read. */
export const big5: Codec = /* @__PURE__ */ defineMultiByte({
  name: 'big5',
  decodeTable: big5Table,
  encodeTable: /* @__PURE__ */ lazy(() =>
    buildEncodeTable('big5', charactersOf(big5Table(), 0xa140)),
  ),
  damageLength: wideDamageLength,
});

const eucKrTable = /* @__PURE__ */ lazy(() => buildDecodeTable('euc-kr'));

/** `euc-kr`: Korean, with all the syllables of Windows code page 949. */
export const eucKr: Codec = /* @__PURE__ */ defineMultiByte({
  name: 'euc-kr',
  decodeTable: eucKrTable,
  encodeTable: /* @__PURE__ */ lazy(() => buildEncodeTable('euc-kr', charactersOf(eucKrTable()))),
  damageLength: wideDamageLength,
});

const shiftJisTable = /* @__PURE__ */ lazy(() => buildDecodeTable('shift_jis'));

/** `shift_jis`: Japanese, as Windows code page 932. User-defined characters can only be read. */
export const shiftJis: Codec = /* @__PURE__ */ defineMultiByte({
  name: 'shift_jis',
  decodeTable: shiftJisTable,
  encodeTable: /* @__PURE__ */ lazy(() =>
    buildEncodeTable('shift_jis', [
      ...charactersOf(shiftJisTable(), 0x80, 0xefff),
      ...charactersOf(shiftJisTable(), 0xfa40),
      ...lookAlikes,
    ]),
  ),
  damageLength: (bytes, start, end) =>
    bytes[start] === 0xa0 || bytes[start] > 0xfc ? 1 : pairDamageLength(bytes, start, end),
});

/** The decode table of EUC-JP, which holds JIS X 0208 from A1 A1 on. */
export const eucJpDecodeTable = /* @__PURE__ */ lazy(() => buildDecodeTable('euc-jp'));

/** The encode table of EUC-JP. */
export const eucJpEncodeTable = /* @__PURE__ */ lazy(() =>
  buildEncodeTable('euc-jp', [...charactersOf(eucJpDecodeTable()), ...lookAlikes]),
);

const jis0212Table = /* @__PURE__ */ lazy(() => buildDecodeTable('euc-jp', 0x8f));

/** `euc-jp`: Japanese on Unix. The three-byte codes of JIS X 0212 can only be read. */
export const eucJp: Codec = /* @__PURE__ */ defineMultiByte({
  name: 'euc-jp',
  decodeTable: eucJpDecodeTable,
  encodeTable: eucJpEncodeTable,
  damageLength(bytes, start, end) {
    const lead = bytes[start];
    if (lead !== 0x8e && lead !== 0x8f && !isEucRow(lead)) return 1;
    if (lead !== 0x8f || start + 1 === end || !isEucRow(bytes[start + 1])) {
      return pairDamageLength(bytes, start, end);
    }
    const rest = pairDamageLength(bytes, start + 1, end);
    return rest === 0 ? 0 : 1 + rest;
  },
  decodeLong: (bytes, start) => jis0212Table()[(bytes[start + 1] << 8) | bytes[start + 2]],
});

/** For an encoding in which every byte from 81 to FE leads a pair. */
function wideDamageLength(bytes: Uint8Array, start: number, end: number): number {
  return bytes[start] === 0x80 || bytes[start] === 0xff ? 1 : pairDamageLength(bytes, start, end);
}

function isEucRow(byte: number): boolean {
  return byte >= 0xa1 && byte <= 0xfe;
}
