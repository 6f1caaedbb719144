export { createEncoder, createEncodeSink, encode, type WithTransliterated } from './encode.ts';
export {
  type Newline,
  type ResolvedWriteOptions,
  resolveWriteOptions,
  type WriteOptions,
} from './options.ts';
export { createEncoderStream } from './stream.ts';
export { restate } from './substitutes/advice.ts';
