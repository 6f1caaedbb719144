// https://encoding.spec.whatwg.org/#big5, #euc-kr, #shift_jis and #euc-jp

import type { Codec } from '@x/codec';
import { lazy } from './lazy.ts';
import { createDecodeLookup, createEncodeLookup } from './lookup.ts';
import { defineMultiByte, pairDamageLength } from './multi-byte.ts';

/** `big5`: Traditional Chinese. The Hong Kong codes below A1 40 can only be read. */
export const big5: Codec = /* @__PURE__ */ defineMultiByte({
  name: 'big5',
  texts: /* @__PURE__ */ lazy(() => createDecodeLookup('big5')),
  codes: /* @__PURE__ */ lazy(() => createEncodeLookup('big5', { size: 0x30000 })),
  damageLength: wideDamageLength,
});

/** `euc-kr`: Korean, with all the syllables of Windows code page 949. */
export const eucKr: Codec = /* @__PURE__ */ defineMultiByte({
  name: 'euc-kr',
  texts: /* @__PURE__ */ lazy(() => createDecodeLookup('euc-kr')),
  codes: /* @__PURE__ */ lazy(() => createEncodeLookup('euc-kr')),
  damageLength: wideDamageLength,
});

/** `shift_jis`: Japanese, as Windows code page 932. User-defined characters can only be read. */
export const shiftJis: Codec = /* @__PURE__ */ defineMultiByte({
  name: 'shift_jis',
  texts: /* @__PURE__ */ lazy(() => createDecodeLookup('shift_jis')),
  codes: /* @__PURE__ */ lazy(() => createEncodeLookup('shift_jis')),
  damageLength: (bytes, start, end) =>
    bytes[start] === 0xa0 || bytes[start] > 0xfc ? 1 : pairDamageLength(bytes, start, end),
});

const jis0212 = /* @__PURE__ */ lazy(() => createDecodeLookup('euc-jp', 0x8f));

/** `euc-jp`: Japanese on Unix. The three-byte codes of JIS X 0212 can only be read. */
export const eucJp: Codec = /* @__PURE__ */ defineMultiByte({
  name: 'euc-jp',
  texts: /* @__PURE__ */ lazy(() => createDecodeLookup('euc-jp')),
  codes: /* @__PURE__ */ lazy(() => createEncodeLookup('euc-jp')),
  damageLength(bytes, start, end) {
    const lead = bytes[start];
    if (lead !== 0x8e && lead !== 0x8f && !isEucRow(lead)) return 1;
    if (lead !== 0x8f || start + 1 === end || !isEucRow(bytes[start + 1])) {
      return pairDamageLength(bytes, start, end);
    }
    const rest = pairDamageLength(bytes, start + 1, end);
    return rest === 0 ? 0 : 1 + rest;
  },
  decodeLong: (bytes, start) => jis0212().get((bytes[start + 1] << 8) | bytes[start + 2]),
});

/** For an encoding in which every byte from 81 to FE leads a pair. */
function wideDamageLength(bytes: Uint8Array, start: number, end: number): number {
  return bytes[start] === 0x80 || bytes[start] === 0xff ? 1 : pairDamageLength(bytes, start, end);
}

function isEucRow(byte: number): boolean {
  return byte >= 0xa1 && byte <= 0xfe;
}
