import { sniffBom } from '@x/bom';
import { type Bytes, bytesOf } from '@x/codec';
import { traitsOf } from '@x/encodings';
import type { Reading, Verdict, WeighOptions } from './contract.ts';
import { rankEightBit } from './eight-bit.ts';
import { type ResolvedOptions, resolveOptions } from './options.ts';
import { ranked, readingOf, scaled } from './readings.ts';
import { hasBinarySignature, isStrayControl, looksBinary } from './structure/binary.ts';
import { readEbcdic } from './structure/ebcdic.ts';
import { leadingNuls, outlineOf, WINDOW } from './structure/scan.ts';
import { findShapes, findUtf16Start, type Shape } from './structure/wide.ts';

/** Odds, in nats, at which a shape needs no comparing with the legacy encodings. */
const DECISIVE = 60;
/** A fit, in nats, below which noise explains the bytes better than any language. */
const NO_LANGUAGE = -6;
const SHORT = 512;
/** The least length of a run of NULs that is passed over, and of the text after it. */
const HOLE = 8;
/** Neither half of a file in two encodings gives the right text for the whole. */
const HALF_CONFIDENCE = 0.25;

/** Weighs all the evidence on the encoding of `input`. `detect` and `detectAll` stand on this. */
export function weigh(input: Bytes, given?: WeighOptions): Verdict {
  const bytes = bytesOf(input);
  const options = resolveOptions(given);
  const bom = sniffBom(bytes);
  if (bom) return { readings: [{ ...readingOf([bom.encoding], 'bom', 1), bom: true }] };
  if (hasBinarySignature(bytes)) return { readings: [readingOf([], 'structure', 1)] };

  // A log that was emptied while a program had it open starts with a run of NULs.
  const hole = leadingNuls(bytes);
  if (hole < HOLE || bytes.length - hole < HOLE) return weighText(bytes, options);
  const { readings, utf16From } = weighText(bytes.subarray(hole), options);
  const isNarrow = traitsOf(readings[0].encoding ?? 'utf-8').unitWidth === 1 && !utf16From;
  if (isNarrow && bytes.subarray(hole + HOLE, hole + SHORT).some(isStrayControl))
    return { readings: [readingOf([], 'structure', 0.99)] };
  return utf16From === undefined ? { readings } : { readings, utf16From: hole + utf16From };
}

function weighText(bytes: Uint8Array, options: ResolvedOptions): Verdict {
  const shapes = findShapes(bytes, options);
  const isDecisive = shapes[0]?.odds >= DECISIVE;
  const ebcdic = readEbcdic(bytes, options);
  if (ebcdic.length > 0 && !isDecisive) return { readings: ebcdic };
  const outline = isDecisive ? { plain: 0, first: 0 } : outlineOf(bytes);
  const { plain, first } = outline;
  const change = findUtf16Start(first < 0 ? bytes : bytes.subarray(0, first + WINDOW), plain);
  if (change) {
    const lines = bytes.subarray(0, change.offset);
    const [best] = rankEightBit(lines, outlineOf(lines), options).readings;
    const readings = [
      { ...best, confidence: HALF_CONFIDENCE },
      readingOf([change.encoding], 'structure', HALF_CONFIDENCE),
    ];
    return { readings, utf16From: change.offset };
  }
  if (isDecisive || looksBinary(bytes, first)) {
    return {
      readings:
        shapes.length > 0 ? readWide(shapes, [], 0, options) : [readingOf([], 'structure', 0.99)],
    };
  }
  const { readings, fit } = rankEightBit(bytes, outline, options);

  if (shapes.length > 0)
    return {
      readings: readWide(shapes, readings, fit, options),
    };
  // Too short to show the controls of binary data, but with one, and in no language.
  const isNoise = bytes.length < SHORT && fit < NO_LANGUAGE && !options.closed;
  if (isNoise && bytes.some(isStrayControl))
    return { readings: [readingOf([], 'statistics', 0.9)] };
  return { readings };
}

/** Shares the chances among the wide encodings and the 8-bit readings, whose odds are `fit`. */
function readWide(
  shapes: Shape[],
  eightBit: Reading[],
  fit: number,
  { declared }: ResolvedOptions,
): Reading[] {
  const highest = Math.max(shapes[0].odds, fit);
  const total = [fit, ...shapes.map(({ odds }) => odds)].reduce(
    (sum, odds) => sum + Math.exp(odds - highest),
    0,
  );
  const chanceOf = (odds: number): number => Math.exp(odds - highest) / total;
  const wide = shapes.map(({ encoding, odds }) =>
    readingOf([encoding], encoding === declared ? 'declaration' : 'structure', chanceOf(odds)),
  );
  return ranked([...wide, ...scaled(eightBit, chanceOf(fit))]).filter(
    ({ confidence }) => confidence >= 1e-6,
  );
}
