import type { ByteSink, Codec } from '@x/codec';
import type { checkLines, createMixedDecider, Decider, DeciderOptions } from '@x/detect';

/**
 * What an entry knows of encodings. The core is handed it, and imports no table, model or kernel
 * itself, so that a bundle of `@x/reader/unicode` has none.
 */
export interface Encodings {
  getCodec(label: string): Codec;
  createDecider(
    options: DeciderOptions,
    open: (encoding: string, offset: number) => ByteSink,
  ): Omit<Decider, 'alike'>;
  markLineEnds(text: string): Int32Array;
  checkLines: typeof checkLines;
  createMixedDecider?: typeof createMixedDecider;
}
