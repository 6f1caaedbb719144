import { type BomCodec, type Bytes, type Codec, defineBomCodec, defineCodec } from '@x/codec';
import { utf8Scheme } from '@x/kernels';

/** UTF-8. U+FEFF is a character like any other. */
export const utf8: Codec<Bytes> = /* @__PURE__ */ defineCodec(/* @__PURE__ */ utf8Scheme());

/** UTF-8 that is written with a BOM, and read with or without one. */
export const utf8Sig: BomCodec<Bytes> = /* @__PURE__ */ defineBomCodec('utf-8-sig', utf8, [utf8]);
