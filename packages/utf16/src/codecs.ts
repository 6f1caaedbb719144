import {
  type BomCodec,
  type ByteOrderOptions,
  type Bytes,
  type Codec,
  defineByteOrderCodec,
  defineCodec,
} from '@x/codec';
import { utf16Scheme } from '@x/kernels';

/** Little-endian UTF-16. U+FEFF is a character like any other. */
export const utf16le: Codec<Bytes> = /* @__PURE__ */ defineCodec(/* @__PURE__ */ utf16Scheme(true));

/** Big-endian UTF-16. U+FEFF is a character like any other. */
export const utf16be: Codec<Bytes> = /* @__PURE__ */ defineCodec(
  /* @__PURE__ */ utf16Scheme(false),
);

/** UTF-16 that follows a BOM when it reads, and writes one. */
export function utf16(options?: ByteOrderOptions): BomCodec<Bytes> {
  return defineByteOrderCodec('utf-16', utf16le, utf16be, options);
}
