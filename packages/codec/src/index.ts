export { checkBytes, checkText, choose, errorsOf } from './arguments.ts';
export { type BomCodec, defineBomCodec, isBomCodec, startWith } from './bom-codec.ts';
export { bomPolicyOf, createBomGate } from './bom-policy.ts';
export {
  type ByteOrderOptions,
  defineByteOrderCodec,
  type Endianness,
  inHostOrder,
  isHostLittleEndian,
} from './byte-order.ts';
export { concatBytes, createByteCollector } from './bytes.ts';
export type { BomPolicy, Codec, CodecOptions, Decoder, Encoder, Errors } from './contract.ts';
export { defineCodec, type SchemeCodec } from './define.ts';
export { type EncodeSink, encodeInto } from './encoder.ts';
export {
  AmbiguousError,
  type Candidate,
  DecodeError,
  EncodeError,
  inFile,
  TextError,
  type TextErrorCode,
} from './errors.ts';
export { createIdleTimer, type WaitOptions } from './idle.ts';
export { createScanner } from './scanner.ts';
export { MAX_RUN, type Run, type Scheme } from './scheme.ts';
export { appendText, type ByteSink, collectText, decodeInto, holdErrors } from './sink.ts';
export { createSinkStream, type StreamSink } from './sink-stream.ts';
