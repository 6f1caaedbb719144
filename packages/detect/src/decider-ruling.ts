import { concatBytes, type TextError } from '@x/codec';
import type { Detection, Reading, Verdict } from './contract.ts';
import { agreeOn, distinctBytes, ESC, isWide, LF, readsAscii } from './decider-bytes.ts';
import {
  binaryError,
  type Contender,
  doubtError,
  type GetCodec,
  seamError,
} from './decider-errors.ts';

/** What is known of the bytes released so far. */
export interface Standing {
  detection: Detection & { encoding: string };
  /** The encodings that are still open: they read all those bytes alike. */
  alike: string[];
  /** Whether they were plain ASCII, which rules out no ASCII-compatible encoding. */
  plain: boolean;
  /** Whether they held an ESC, after which ISO-2022-JP is either chosen or out. */
  escaped: boolean;
}

/** A window of held bytes, and all that bears on it. */
export interface Hearing {
  window: Uint8Array;
  /** Where the window starts in the input. */
  offset: number;
  /** How much of it to rule on. The rest only serves as evidence. */
  length: number;
  /** Whether the input goes on after it. */
  partial: boolean;
  /** The evidence that comes before it. */
  earlier: Uint8Array;
  standing: Standing | undefined;
  /** Whether it holds a byte that the standing does not vouch for. */
  doubtful: boolean;
  minConfidence: number;
  getCodec: GetCodec;
  weigh(bytes: Uint8Array, partial: boolean): Verdict;
}

/** Release `length` bytes under `standing`, then raise `error` if there is one. */
export interface Ruling {
  standing: Standing | undefined;
  length: number;
  error?: TextError;
}

/** Decides on a window. It changes nothing, so a ruling can also be asked for and dropped. */
export function rule(hearing: Hearing): Ruling {
  const { window, earlier, standing, offset, length } = hearing;
  const evidence = standing ? concatBytes([earlier, window]) : window;
  const { readings, utf16From } = hearing.weigh(evidence, hearing.partial);
  const [best] = readings;
  if (utf16From !== undefined && best.confidence < hearing.minConfidence) {
    return ruleOnSeam(hearing, readings, evidence, utf16From);
  }
  if (standing && isWide(best.encoding) && hearing.minConfidence > 0) {
    return ruleOnSeam(hearing, readings, evidence, earlier.lastIndexOf(LF) + 1);
  }
  if (standing && !hearing.doubtful) return { standing, length };
  if (best.encoding === null) return { standing, length: 0, error: binaryError(offset) };

  const next = choose(readings, standing, window.subarray(0, length));
  if (length === 0 || next.detection.confidence >= hearing.minConfidence) {
    return { standing: next, length };
  }

  const contenders = contendersOf(readings, next);
  const index = firstDoubt(window, contenders);
  const isOverruled = standing && !best.alike.some((encoding) => isOpen(encoding, standing));
  const overruled = isOverruled ? standing.detection.encoding : undefined;
  const error = doubtError(
    hearing.getCodec,
    contenders,
    evidence,
    earlier.length + index,
    offset + index,
    overruled,
  );
  return { standing: index > 0 ? next : standing, length: index, error };
}

/** Whether an encoding would have given the text already released. */
function isOpen(encoding: string, { plain, alike }: Standing): boolean {
  return plain ? readsAscii(encoding) : alike.includes(encoding);
}

/** The likeliest reading that keeps the released text, and the encodings that tie with it on `bytes`. */
function choose(readings: Reading[], standing: Standing | undefined, bytes: Uint8Array): Standing {
  const fits = (encoding: string): boolean => !standing || isOpen(encoding, standing);
  const chosen = readings.find((reading) => reading.alike.some(fits));
  if (!chosen) {
    const kept = standing as Standing;
    return { ...kept, plain: false, detection: { ...kept.detection, confidence: 0 } };
  }
  const encoding = chosen.alike.find(fits) as string;
  const values = distinctBytes(bytes);
  const alike = chosen.alike.filter(fits);
  let { confidence } = chosen;
  for (const rival of readings) {
    if (rival === chosen) continue;
    const ties = rival.alike.filter(
      (other) => fits(other) && values.every((byte) => agreeOn(byte, encoding, other)),
    );
    alike.push(...ties);
    if (ties.length > 0) confidence = Math.min(1, confidence + rival.confidence);
  }
  return {
    detection: { encoding, bom: chosen.bom, evidence: chosen.evidence, confidence },
    alike,
    plain:
      standing?.plain !== false &&
      values.every((byte) => agreeOn(byte, encoding, 'utf-8') && byte < 0x80),
    escaped: standing?.escaped || values.includes(ESC),
  };
}

/** The 8-bit text before `seam` is released as if the input ended there. */
function ruleOnSeam(
  hearing: Hearing,
  readings: Reading[],
  evidence: Uint8Array,
  seam: number,
): Ruling {
  const { standing, offset } = hearing;
  const length = seam - hearing.earlier.length;
  const window = hearing.window.subarray(0, Math.max(0, length));
  const before =
    length > 0 ? rule({ ...hearing, window, length, partial: false }) : { standing, length: 0 };
  const contenders = contendersOf(readings, before.standing);
  return {
    error: seamError(hearing.getCodec, contenders, evidence.subarray(seam), offset + length),
    ...before,
  };
}

/** The readings worth showing, best first. The one that `standing` follows is always among them. */
function contendersOf(readings: Reading[], standing: Standing | undefined): Contender[] {
  const leading = readings
    .filter(({ encoding, confidence }, rank) => encoding && (rank < 2 || confidence >= 0.01))
    .slice(0, 5);
  const contenders = leading.map(({ alike, confidence }) => ({ encoding: alike[0], confidence }));
  const own = standing?.detection.encoding;
  if (!own || leading.some(({ alike }) => alike.includes(own))) return contenders;
  const confidence = readings.find(({ alike }) => alike.includes(own))?.confidence ?? 0;
  return [...contenders, { encoding: own, confidence }];
}

/** Where the contenders first part, or a lone one first goes beyond ASCII. */
function firstDoubt(window: Uint8Array, [first, ...others]: Contender[]): number {
  const rivals = others.length > 0 ? others.map(({ encoding }) => encoding) : ['us-ascii'];
  const disputed = distinctBytes(window).filter((byte) =>
    rivals.some((rival) => !agreeOn(byte, first.encoding, rival)),
  );
  return disputed.length > 0 ? Math.min(...disputed.map((byte) => window.indexOf(byte))) : 0;
}
