// The types that the main entry and the light one share.
export type { AutoDecoder } from './core/decoder.ts';
export type {
  LineOptions,
  ReadOptions,
  TextInfo,
  WholeTextOptions,
  WithInfo,
} from './core/options.ts';
export type { ReadSink } from './core/sink.ts';
export type { TextResult } from './core/whole-text.ts';
export type { TextIterator } from './lines/iterate.ts';
export type { TextReader } from './lines/text-reader.ts';
export type { Source } from './sources/source.ts';
