export type { WithTransliterated } from './encode.ts';
export {
  createEncoder,
  createEncoderStream,
  createEncodeSink,
  encode,
  resolveWriteOptions,
} from './full.ts';
export type { Newline, ResolvedWriteOptions, WriteOptions } from './options.ts';
export { restate } from './substitutes/advice.ts';
