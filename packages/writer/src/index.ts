export { createEncoder, createEncodeSink, encode } from './encode.ts';
export {
  type Newline,
  type ResolvedWriteOptions,
  resolveWriteOptions,
  type WriteOptions,
} from './options.ts';
export { createEncoderStream } from './stream.ts';
