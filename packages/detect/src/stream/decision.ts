import { concatBytes, type TextError } from '@x/codec';
import type { Detection, GetCodec, Reading, Verdict } from '../contract.ts';
import { agreeOn, distinctBytes, ESC, isWide, LF, readsAscii } from './agreement.ts';
import { binaryError, changeError, doubtError, type Guess } from './errors.ts';

/** What is known of the bytes released so far. */
export interface DecisionState {
  detection: Detection & { encoding: string };
  /** The encodings that are still open: they read all those bytes alike. */
  alike: string[];
  /** Whether they were plain ASCII, which rules out no ASCII-compatible encoding. */
  plain: boolean;
  /** Whether they held an ESC, after which ISO-2022-JP is either chosen or out. */
  escaped: boolean;
}

/** A window of held bytes, and all that bears on it. */
export interface Window {
  bytes: Uint8Array;
  /** Where the window starts in the input. */
  offset: number;
  /** How much of it to decide on. The rest only serves as evidence. */
  length: number;
  /** Whether the input goes on after it. */
  partial: boolean;
  /** The evidence that comes before it. */
  earlier: Uint8Array;
  state: DecisionState | undefined;
  /** Whether it holds a byte that the state does not vouch for. */
  doubtful: boolean;
  minConfidence: number;
  getCodec: GetCodec;
  weigh(bytes: Uint8Array, partial: boolean): Verdict;
}

/** Release `length` bytes under `state`, then raise `error` if there is one. */
export interface Decision {
  state: DecisionState | undefined;
  length: number;
  error?: TextError;
}

/** Decides on a window. It changes nothing, so a decision can also be asked for and dropped. */
export function decide(window: Window): Decision {
  const { bytes, earlier, state, offset, length } = window;
  const evidence = state ? concatBytes([earlier, bytes]) : bytes;
  const { readings, utf16From } = window.weigh(evidence, window.partial);
  const [best] = readings;
  if (utf16From !== undefined && best.confidence < window.minConfidence) {
    return decideBeforeUtf16(window, readings, evidence, utf16From);
  }
  if (state && isWide(best.encoding) && window.minConfidence > 0) {
    return decideBeforeUtf16(window, readings, evidence, earlier.lastIndexOf(LF) + 1);
  }
  if (state && !window.doubtful) return { state, length };
  if (best.encoding === null) return { state, length: 0, error: binaryError(offset) };

  const next = choose(readings, state, bytes.subarray(0, length));
  if (length === 0 || next.detection.confidence >= window.minConfidence) {
    return { state: next, length };
  }

  const guesses = guessesOf(readings, next);
  const index = firstDoubt(bytes, guesses);
  const isOverruled = state && !best.alike.some((encoding) => isOpen(encoding, state));
  const overruled = isOverruled ? state.detection.encoding : undefined;
  const error = doubtError(
    window.getCodec,
    guesses,
    evidence,
    earlier.length + index,
    offset + index,
    overruled,
  );
  return { state: index > 0 ? next : state, length: index, error };
}

/** Whether an encoding would have given the text already released. */
function isOpen(encoding: string, { plain, alike }: DecisionState): boolean {
  return plain ? readsAscii(encoding) : alike.includes(encoding);
}

/** The likeliest reading that keeps the released text, and the encodings that tie with it on `bytes`. */
function choose(
  readings: Reading[],
  state: DecisionState | undefined,
  bytes: Uint8Array,
): DecisionState {
  const fits = (encoding: string): boolean => !state || isOpen(encoding, state);
  const chosen = readings.find((reading) => reading.alike.some(fits));
  if (!chosen) {
    const kept = state as DecisionState;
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
      state?.plain !== false &&
      values.every((byte) => agreeOn(byte, encoding, 'utf-8') && byte < 0x80),
    escaped: state?.escaped || values.includes(ESC),
  };
}

/** The 8-bit text before `change` is released as if the input ended there. */
function decideBeforeUtf16(
  window: Window,
  readings: Reading[],
  evidence: Uint8Array,
  change: number,
): Decision {
  const { state, offset } = window;
  const length = change - window.earlier.length;
  const bytes = window.bytes.subarray(0, Math.max(0, length));
  const before =
    length > 0 ? decide({ ...window, bytes, length, partial: false }) : { state, length: 0 };
  const guesses = guessesOf(readings, before.state);
  const from = before.state?.detection.encoding ?? 'utf-8';
  const to = readings.find(({ encoding }) => isWide(encoding))?.encoding as string;
  return {
    error: changeError(
      window.getCodec,
      { offset: offset + length, from, to },
      evidence.subarray(change),
      guesses,
    ),
    ...before,
  };
}

/** The readings worth showing, best first. The one that `state` follows is always among them. */
function guessesOf(readings: Reading[], state: DecisionState | undefined): Guess[] {
  const leading = readings
    .filter(({ encoding, confidence }, rank) => encoding && (rank < 2 || confidence >= 0.01))
    .slice(0, 5);
  const guesses = leading.map(({ alike, confidence }) => ({ encoding: alike[0], confidence }));
  const own = state?.detection.encoding;
  if (!own || leading.some(({ alike }) => alike.includes(own))) return guesses;
  const confidence = readings.find(({ alike }) => alike.includes(own))?.confidence ?? 0;
  return [...guesses, { encoding: own, confidence }];
}

/** Where the guesses first part, or a lone one first goes beyond ASCII. */
function firstDoubt(bytes: Uint8Array, [first, ...others]: Guess[]): number {
  const rivals = others.length > 0 ? others.map(({ encoding }) => encoding) : ['us-ascii'];
  const disputed = distinctBytes(bytes).filter((byte) =>
    rivals.some((rival) => !agreeOn(byte, first.encoding, rival)),
  );
  return disputed.length > 0 ? Math.min(...disputed.map((byte) => bytes.indexOf(byte))) : 0;
}
