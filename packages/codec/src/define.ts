import { type Bytes, bytesOf } from '@x/bom';
import { decodeAll, decodersOf } from './decode/decoder.ts';
import { createSchemeEncoder } from './encode/encoder.ts';
import { type Scheme, type SchemeCodec, schemeFor } from './scheme.ts';
import { checkText, errorsOf } from './support/arguments.ts';

/** Builds the whole `Codec` contract around a scheme. */
export function defineCodec(scheme: Scheme): SchemeCodec<Bytes> {
  const fresh = (): Scheme => schemeFor({ scheme });
  const createDecoder = decodersOf(scheme);
  return {
    name: scheme.name,
    scheme,
    decode(input, options) {
      const bytes = bytesOf(input);
      errorsOf(options);
      return scheme.decodeWhole?.(bytes) ?? decodeAll(createDecoder(options), bytes);
    },
    encode(text, options) {
      checkText(text);
      const errors = errorsOf(options);
      return scheme.encodeWhole?.(text) ?? createSchemeEncoder(fresh(), errors).end(text);
    },
    createDecoder,
    createEncoder: (options) => createSchemeEncoder(fresh(), errorsOf(options)),
  };
}
