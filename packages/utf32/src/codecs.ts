import {
  type BomCodec,
  type ByteOrderOptions,
  type Bytes,
  type Codec,
  defineByteOrderCodec,
  defineCodec,
} from '@x/codec';
import { utf32Scheme } from '@x/kernels';

/** Little-endian UTF-32. U+FEFF is a character like any other. */
export const utf32le: Codec<Bytes> = /* @__PURE__ */ defineCodec(/* @__PURE__ */ utf32Scheme(true));

/** Big-endian UTF-32. U+FEFF is a character like any other. */
export const utf32be: Codec<Bytes> = /* @__PURE__ */ defineCodec(
  /* @__PURE__ */ utf32Scheme(false),
);

/** UTF-32 that follows a BOM when it reads, and writes one. */
export function utf32(options?: ByteOrderOptions): BomCodec<Bytes> {
  return defineByteOrderCodec('utf-32', utf32le, utf32be, options);
}
