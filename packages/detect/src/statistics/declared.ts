import type { Reading } from '../contract.ts';
import { supersets } from '../model/priors.ts';
import type { ResolvedOptions } from '../options.ts';
import { rankLegacy } from './rank.ts';

/**
 * What UTF-8 gains, so that the declaration does not decide by itself: a file that is converted to
 * UTF-8 often keeps its old one. Accents and symbols of Latin-1 turn up in any such file.
 */
const STALE = 3;
const STALE_WITH_LATIN_1 = 8;
const STANDS = 0.97;

/** The declared reading of bytes that are also a few characters of UTF-8, if it is the likelier text. */
export function readDeclared(bytes: Uint8Array, options: ResolvedOptions): Reading | undefined {
  const { declared, closed } = options;
  if (declared === undefined) return undefined;
  const isLatin1 = bytes.every((byte) => byte <= 0xc3);
  const utf8 = { errors: 0, cost: -(isLatin1 ? STALE_WITH_LATIN_1 : STALE) };
  const encodings = [declared, ...(closed ? [] : [supersets[declared] ?? []])].flat();
  const { readings, fit } = rankLegacy(bytes, { ...options, encodings, closed: true }, utf8);
  const [best] = readings;
  const stands = best?.evidence === 'declaration' && fit > 3;
  return stands ? { ...best, confidence: Math.max(best.confidence, STANDS) } : undefined;
}
