// RFC 1557

import type { Bytes, Codec } from '@x/codec';
import { eucKrCodes, eucKrUnits } from './euc-kr.ts';
import { isPlainAscii } from './iso-2022.ts';
import { defineTwoMode } from './two-mode.ts';

const HEADER = '\x1b$)C';

/** `iso-2022-kr`: Korean in seven bits, as in old e-mail. It has the characters of KS X 1001. */
export const iso2022Kr: Codec<Bytes> = /* @__PURE__ */ defineTwoMode({
  name: 'iso-2022-kr',
  units: eucKrUnits,
  codes: eucKrCodes,
  toPairs: '\x0e',
  toAscii: '\x0f',
  header: HEADER,
  ignored: [HEADER],
  isReserved: (byte) => byte < 0x80 && !isPlainAscii(byte),
});
