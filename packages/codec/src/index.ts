export { type Bytes, bytesOf, isBytes, type OwnBytes } from '@x/bom';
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
export { batchText } from './decode/batch.ts';
export { decodeInto } from './decode/decoder.ts';
export { createScanner } from './decode/scanner.ts';
export { decodeSpans, type SpanListener } from './decode/spans.ts';
export { defineCodec } from './define.ts';
export { encodeInto } from './encode/encoder.ts';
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
export type { ByteSink, EncodeSink, Sink, StreamSink } from './sink.ts';
export { collectOutput, collectText, holdErrors } from './streams/collect.ts';
export { type HeldSource, holdSource } from './streams/hold.ts';
export { createIdleTimer, type WaitOptions } from './streams/idle.ts';
export { createSinkStream } from './streams/web-stream.ts';
export { checkBytes, checkText, choose, errorsOf } from './support/arguments.ts';
export { appendBytes, concatBytes, createByteCollector } from './support/bytes.ts';
export { charsetOfContentType } from './support/content-type.ts';
export { drive, driveSync } from './support/drive.ts';
export { withGetters } from './support/getters.ts';
export {
  beforeHalfPair,
  isHighSurrogate,
  isLowSurrogate,
  isSurrogate,
} from './support/surrogates.ts';
export { appendText, createTextCollector } from './support/text.ts';
export { takesSharedViews, withOwnViews } from './support/views.ts';
