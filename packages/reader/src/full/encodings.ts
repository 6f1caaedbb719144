import { checkLines, createDecider, createMixedDecider } from '@x/detect';
import { getCodec } from '@x/encodings';
import type { Encodings } from '../core/encodings.ts';

/** Every encoding, and the whole detector. */
export const allEncodings: Encodings = { getCodec, createDecider, checkLines, createMixedDecider };
