import { getUnicodeCodec } from '@x/encodings/unicode';
import { searchLineEnds } from '@x/kernels';
import type { Encodings } from '../core/encodings.ts';
import { createShapeDecider } from './decider.ts';
import { checkStructure } from './second-encoding.ts';

/** The Unicode forms, with no code page and no statistics. */
export const unicodeEncodings: Encodings = {
  getCodec: (label) => getUnicodeCodec(label, '@x/reader'),
  createDecider: createShapeDecider,
  checkLines: checkStructure,
  markLineEnds: searchLineEnds,
};
