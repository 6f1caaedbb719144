import { type Bom, type Bytes, bomFor, bytesOf, type UnicodeEncoding } from '@x/bom';
import type { BomPolicy, Codec, CodecOptions, Decoder, Encoder } from '../contract.ts';
import { decodeAll, decodeInto } from '../decode/decoder.ts';
import { collectText } from '../streams/collect.ts';
import { errorsOf } from '../support/arguments.ts';
import { concatBytes } from '../support/bytes.ts';
import { bomPolicyOf, createBomGate } from './policy.ts';

/** A plain codec under a BOM policy. It writes a mark unless the policy is `keep`. */
export interface BomCodec<Input = Uint8Array> extends Codec<Input> {
  /** The plain codec that it writes, and that it reads where there is no mark. */
  readonly base: Codec;
  readonly bomPolicy: BomPolicy;
}

/** Whether a codec is a BOM policy around a plain one. */
export function isBomCodec(codec: Codec): codec is BomCodec {
  return 'base' in codec;
}

/** Puts a BOM policy around `base`. It follows only the marks of the codecs in `form`. */
export function defineBomCodec(
  name: string,
  base: Codec,
  form: readonly Codec[],
  policy?: BomPolicy,
): BomCodec<Bytes> {
  const bomPolicy = bomPolicyOf(policy);
  const mark = (): Uint8Array =>
    bomPolicy === 'keep' ? new Uint8Array(0) : bomFor(base.name as UnicodeEncoding);
  const codecFor = (bom: Bom | undefined): Codec | undefined =>
    form.find((codec) => codec.name === bom?.encoding);

  function follow(bom: Bom): Bom | undefined {
    if (codecFor(bom)) return bom;
    // To UTF-16, the mark of UTF-32LE is its own mark and then a NUL.
    return bom.encoding === 'utf-32le' ? follow({ encoding: 'utf-16le', length: 2 }) : undefined;
  }

  function createDecoder(options?: CodecOptions): Decoder<Bytes> {
    const errors = errorsOf(options);
    return collectText((emit) =>
      createBomGate(
        bomPolicy,
        (bom) => decodeInto(codecFor(bom) ?? base, errors, bom?.length ?? 0, emit),
        follow,
      ),
    );
  }

  return {
    name,
    base,
    bomPolicy,
    decode: (bytes, options) => decodeAll(createDecoder(options), bytesOf(bytes)),
    encode: (text, options) => concatBytes([mark(), base.encode(text, options)]),
    createDecoder,
    createEncoder: (options) => startWith(mark(), base.createEncoder(options)),
  };
}

/** An encoder whose output starts with `prefix`, even when the text is empty. */
export function startWith(prefix: Uint8Array, encoder: Encoder): Encoder {
  let started = prefix.length === 0;
  function prefixed(bytes: Uint8Array): Uint8Array {
    if (started) return bytes;
    started = true;
    return concatBytes([prefix, bytes]);
  }
  return {
    write: (text) => prefixed(encoder.write(text)),
    end: () => prefixed(encoder.end()),
    get replaced() {
      return encoder.replaced;
    },
  };
}
