import { checkLines, createDecider, createMixedDecider } from '@x/detect';
import { getCodec } from '@x/encodings';
import { markLineEnds } from '@x/kernels';
import type { Encodings } from '../core/encodings.ts';

/** Every encoding, and the whole detector. */
export const allEncodings: Encodings = {
  getCodec,
  createDecider,
  markLineEnds,
  checkLines,
  createMixedDecider,
};
