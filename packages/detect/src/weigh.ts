import { sniffBom } from '@x/bom';
import { checkBytes } from '@x/codec';
import { hasBinarySignature, looksBinary } from './binary.ts';
import type { Evidence, Reading, Verdict, WeighOptions } from './contract.ts';
import { findDeclaration } from './declaration.ts';
import { switchesToJapanese } from './iso-2022-jp.ts';
import { isAsciiCompatible, readLegacy } from './legacy.ts';
import { type Question, questionOf } from './question.ts';
import { findNonAscii } from './scan.ts';
import { tallyUtf8 } from './utf8-tally.ts';
import { findShapes, findSplit } from './wide.ts';

const WINDOW = 160 * 1024;

/** Weighs all the evidence on the encoding of `bytes`. `detect` and `detectAll` stand on this. */
export function weigh(bytes: Uint8Array, options?: WeighOptions): Verdict {
  checkBytes(bytes);
  const question = questionOf(options);
  const bom = sniffBom(bytes);
  if (bom) return { readings: [{ ...reading([bom.encoding], 'bom', 1), bom: true }] };
  if (hasBinarySignature(bytes)) return { readings: [reading([], 'structure', 1)] };
  const first = findNonAscii(bytes);
  const seen = first < 0 ? bytes : bytes.subarray(0, first + WINDOW);
  const split = findSplit(seen);
  if (split) {
    const [lines] = read8Bit(bytes.subarray(0, split.offset), question);
    return {
      readings: [{ ...lines, confidence: 0.25 }, reading([split.encoding], 'structure', 0.25)],
      utf16From: split.offset,
    };
  }
  const head = bytes.subarray(0, 1024);
  const tally = tallyUtf8(head);
  if (tally.bad > 0 || head.some((byte) => byte < 9 || (byte > 13 && byte < 27))) {
    const [shape] = findShapes(bytes, question.encodings, question.partial);
    if (shape && (head.includes(0) || shape.odds > 20))
      return { readings: [reading([shape.encoding], 'structure', 0.99)] };
  }
  if (looksBinary(bytes)) return { readings: [reading([], 'structure', 0.99)] };
  return { readings: read8Bit(bytes, question) };
}

function read8Bit(bytes: Uint8Array, question: Question): Reading[] {
  const { encodings } = question;
  const first = findNonAscii(bytes);
  const found = question.declared ?? findDeclaration(bytes);
  const declared =
    found && isAsciiCompatible(found) && (!question.closed || encodings.includes(found))
      ? found
      : undefined;
  if (first < 0) {
    if (encodings.includes('iso-2022-jp') && switchesToJapanese(bytes))
      return [reading(['iso-2022-jp'], 'structure', 1)];
    if (declared) return [reading([declared], 'declaration', 1)];
    const alike = encodings.filter(isAsciiCompatible);
    return [
      alike.length ? reading(alike, 'structure', 1) : reading([encodings[0]], 'statistics', 0),
    ];
  }
  const window = bytes.subarray(Math.max(first - 1024, 0), first + WINDOW);
  const { good, bad, unfinished } = tallyUtf8(window);
  if (encodings.includes('utf-8') && good > bad + (question.partial ? 0 : Math.min(unfinished, 1)))
    return [reading(['utf-8'], 'structure', bad ? 0.95 : 1)];
  const readings = readLegacy(window, question);
  const believed = declared && readLegacy(window, { ...question, encodings: [declared] }).length;
  if (believed) return [reading([declared], 'declaration', 0.95)];
  return readings.length ? readings : [reading([encodings[0]], 'statistics', 0)];
}

function reading(alike: string[], evidence: Evidence, confidence: number): Reading {
  return { encoding: alike[0] ?? null, bom: false, evidence, confidence, alike };
}
