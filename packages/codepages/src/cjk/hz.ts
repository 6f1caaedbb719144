// RFC 1843

import type { Bytes, Codec } from '@x/codec';
import { lazy } from '../lazy.ts';
import { gbUnits } from './gb18030.ts';
import { isEucPair } from './iso-2022.ts';
import { codesByUnit } from './tables.ts';
import { defineTwoMode } from './two-mode.ts';

/** The rows of GBK that are GB2312's, less the codes that it leaves to private use. */
const units = /* @__PURE__ */ lazy(() =>
  gbUnits().map((unit, code) =>
    isEucPair(code) && code < 0xf800 && (unit < 0xe000 || unit > 0xf8ff) ? unit : 0,
  ),
);

/** `hz-gb-2312`: Simplified Chinese in printable ASCII, as on Usenet. */
export const hzGb2312: Codec<Bytes> = /* @__PURE__ */ defineTwoMode({
  name: 'hz-gb-2312',
  units,
  codes: /* @__PURE__ */ lazy(() => codesByUnit(units())),
  toPairs: '~{',
  toAscii: '~}',
  ignored: ['~\n', '~\r\n'],
  doubled: '~',
  isReserved: (byte) => byte === 0x7e,
});
