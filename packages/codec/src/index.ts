export {
  type ByteOrderOptions,
  defineByteOrderCodec,
  type Endianness,
  inHostOrder,
  isHostLittleEndian,
} from './bom/byte-order.ts';
export { type BomCodec, defineBomCodec, isBomCodec, startWith } from './bom/codec.ts';
export { bomPolicyOf, createBomGate } from './bom/policy.ts';
export type { BomPolicy, Codec, CodecOptions, Decoder, Encoder, Errors } from './contract.ts';
export {
  appendText,
  type ByteSink,
  collectText,
  decodeInto,
  holdErrors,
} from './decode/decoder.ts';
export { createScanner } from './decode/scanner.ts';
export { decodeSpans, type SpanListener } from './decode/spans.ts';
export { defineCodec } from './define.ts';
export { type EncodeSink, encodeInto } from './encode/encoder.ts';
export {
  AmbiguousError,
  type Candidate,
  DecodeError,
  EncodeError,
  inFile,
  TextError,
  type TextErrorCode,
} from './errors.ts';
export { MAX_RUN, type Run, type Scheme, type SchemeCodec } from './scheme.ts';
export { createIdleTimer, type WaitOptions } from './streams/idle.ts';
export { createSinkStream, type StreamSink } from './streams/web-stream.ts';
export { checkBytes, checkText, choose, errorsOf } from './support/arguments.ts';
export { concatBytes, createByteCollector } from './support/bytes.ts';
