export { type AutoDecoder, createDecoder, createDecoderStream } from './core/decoder.ts';
export type {
  LineOptions,
  ReadOptions,
  TextInfo,
  WholeTextOptions,
  WithInfo,
} from './core/options.ts';
export { createReadSink, type ReadSink } from './core/sink.ts';
export { decode, readText, type TextResult } from './core/whole-text.ts';
export { readLines } from './lines/read-lines.ts';
export type { TextIterator } from './lines/session.ts';
export { openText, type TextReader } from './lines/text-reader.ts';
export { pumpSource } from './sources/pump.ts';
export { declaredBy, type Source } from './sources/source.ts';
