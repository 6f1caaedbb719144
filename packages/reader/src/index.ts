export { type AutoDecoder, createDecoder, createDecoderStream } from './decoder.ts';
export { readLines } from './lines.ts';
export type { LineOptions, ReadOptions, TextInfo, WholeTextOptions, WithInfo } from './options.ts';
export { pumpSource } from './pump.ts';
export type { TextIterator } from './session.ts';
export { createReadSink, type ReadSink } from './sink.ts';
export { declaredBy, type Source } from './sources.ts';
export { openText, type TextReader } from './text-reader.ts';
export { decode, readText, type TextResult } from './whole-text.ts';
