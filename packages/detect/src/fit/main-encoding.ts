import { concatBytes } from '@x/codec';
import { traitsOf } from '@x/encodings';
import type { Verdict, WeighOptions } from '../contract.ts';
import { findNonAscii } from '../structure/scan.ts';
import { tallyUtf8 } from '../structure/utf8.ts';
import { weigh } from '../weigh.ts';
import { createLineJudge } from './line-judge.ts';
import { lineEnd } from './lines.ts';
import { PLAINLY } from './other-line.ts';

/**
 * `weigh`, for bytes that may have lines in a second encoding. Where it is less than `sure` of the
 * whole but sure of what is left without those lines, that is the verdict.
 */
export function weighMainEncoding(bytes: Uint8Array, options: WeighOptions, sure: number): Verdict {
  const whole = weigh(bytes, options);
  if (whole.readings[0].confidence >= sure || whole.utf16From !== undefined) return whole;
  const lines = linesOf(bytes);
  for (const encoding of encodingsToTry(whole, lines, options)) {
    const { judgeLine } = createLineJudge(encoding, options.language);
    const own = lines.filter((line) => !((judgeLine(line)?.odds ?? 0) >= PLAINLY));
    if (own.length === lines.length) continue;
    const verdict = weigh(concatBytes(own), options);
    const [{ confidence, alike }] = verdict.readings;
    if (confidence >= sure && alike.includes(encoding)) return verdict;
  }
  return whole;
}

function linesOf(bytes: Uint8Array): Uint8Array[] {
  const lines: Uint8Array[] = [];
  for (let start = 0; start < bytes.length; ) {
    const end = lineEnd(bytes, start, bytes.length) + 1;
    lines.push(bytes.subarray(start, end));
    start = end;
  }
  return lines;
}

/** The legacy encodings that the whole suggests, and those that parts of it do. */
function* encodingsToTry(
  whole: Verdict,
  lines: Uint8Array[],
  options: WeighOptions,
): Generator<string> {
  const legacy = lines.filter((line) => findNonAscii(line) >= 0 && tallyUtf8(line, true).bad > 0);
  if (legacy.length === 0) return;
  const longest = legacy.reduce((best, line) => (line.length > best.length ? line : best));
  const tried = new Set<string>();
  for (const part of [legacy, legacy.slice(0, 2), legacy.slice(-2), [longest], undefined]) {
    const [{ encoding }] = (part ? weigh(concatBytes(part), options) : whole).readings;
    if (encoding === null || tried.has(encoding) || traitsOf(encoding).form) continue;
    tried.add(encoding);
    yield encoding;
  }
}
