import { appendBytes, type ByteSink, type Codec, checkBytes, withGetters } from '@x/codec';
import { createByteFinder } from '@x/kernels';
import type { Detection, DetectOptions, Verdict } from '../contract.ts';
import { createIso2022Finder, iso2022Error } from '../fit/iso-2022-change.ts';
import { createLineCheck } from '../fit/line-check.ts';
import { weighMainEncoding } from '../fit/main-encoding.ts';
import type { EncodingChange } from '../fit/probe.ts';
import { pageOf } from '../model/pages.ts';
import { leadingNuls } from '../structure/scan.ts';
import {
  agreeOn,
  boundaryFrom,
  bytesWhere,
  createGb18030Spotter,
  ESC,
  isWide,
} from './agreement.ts';
import { changeHandlerOf } from './checked-sink.ts';
import { type Decision, type DecisionState, decide } from './decision.ts';
import { asDoubt } from './errors.ts';
import { createSample, type Sample } from './sample.ts';

const WINDOW = 65536;

/** The options of `createDecider`. */
export interface DeciderOptions extends Omit<DetectOptions, 'partial'> {
  /** `getCodec` of @x/encodings, for previews. It is passed in so that detecting loads no codec. */
  getCodec(encoding: string): Codec;
  /** A charset declared outside the bytes, as by an HTTP header. */
  declared?: string | undefined;
  /** A weaker guess is `ERR_AMBIGUOUS`. Default 0.9. */
  minConfidence?: number | undefined;
  /** Is told where the input turns to another encoding, which is then no error. */
  onEncodingChange?: ((change: EncodingChange) => void) | undefined;
}

/** Detection as a stream. `write` and `end` throw `ERR_AMBIGUOUS` and `ERR_BINARY`. */
export interface Decider extends ByteSink {
  /** Decides early on held lines that are complete and well-formed Unicode, and releases them. */
  flush(): void;
  /** Leaves out the next `length` bytes of the input. Only for a decider that is `settled`. */
  skip(length: number): void;
  /** The decision so far. It is undefined until the first one. */
  readonly detection: (Detection & { encoding: string }) | undefined;
  /** The encodings under consideration that read the bytes released so far as the same text. */
  readonly alike: readonly string[];
  /** Whether no later byte can change the encoding. */
  readonly settled: boolean;
}

/**
 * Decides the encoding of an input that comes in chunks, as late as it must. It holds 64 KiB and
 * decides only as far as those show: encodings that read them alike stay open. Bytes then pass
 * uncopied up to the first on which the open ones differ, where it holds and decides again. Where
 * the input is cut changes nothing.
 *
 * Released bytes go to the sink that `open` returns for the encoding that reads them from `offset`
 * on; a sink is ended before the next is opened. To learn the encoding of a whole input, leave
 * `open` out, write until it is `settled` or else `end` it, and read `detection`.
 */
export function createDecider(
  options: DeciderOptions,
  open?: (encoding: string, offset: number) => ByteSink,
): Decider {
  return createPlainDecider(options, open, false);
}

/** For a `mixed` read it decides on the main encoding, and leaves the other lines to the caller. */
export function createPlainDecider(
  options: DeciderOptions,
  open: ((encoding: string, offset: number) => ByteSink) | undefined,
  mixed: boolean,
): Decider {
  const { getCodec, candidates, language, declared, minConfidence = 0.9 } = options;
  let held = new Uint8Array(0);
  let heldLength = 0;
  /** Whether the held bytes are what `flush` left over, which may hold no doubt at all. */
  let leftOver = false;
  let offset = 0;
  let state: DecisionState | undefined;
  let sample: Sample | undefined;
  let doubts: number[] = [];
  let findDoubt: ((bytes: Uint8Array) => number) | undefined;
  let spotGb18030: ((bytes: Uint8Array) => boolean) | undefined;
  const findIso2022Start = createIso2022Finder();
  let sink: ByteSink | undefined;
  let replacedBefore = 0;

  /** NULs at the start, as a rotated log has them. They say nothing, so they are only counted. */
  let nuls = 0;
  const isChecked = !mixed && (minConfidence > 0 || options.onEncodingChange !== undefined);
  const check = createLineCheck(0, {
    language,
    holds: true,
    release: (bytes) => sink?.write(bytes),
    onChange: changeHandlerOf(options),
  });

  const weighWith = (bytes: Uint8Array, partial: boolean): Verdict =>
    weighMainEncoding(
      bytes,
      { candidates, language, declared, partial },
      mixed ? Math.max(minConfidence, 0.9) : minConfidence,
    );

  function decideOn(window: Uint8Array, length: number, partial: boolean): Decision {
    return decide({
      bytes: window,
      offset: offset + nuls,
      length,
      partial,
      earlier: sample?.bytes() ?? new Uint8Array(0),
      state,
      doubtful: (findDoubt?.(window) ?? -1) >= 0,
      minConfidence,
      getCodec,
      weigh: weighWith,
    });
  }

  function apply(decision: Decision, window: Uint8Array): void {
    const encoding = decision.state?.detection.encoding;
    const changed = encoding !== state?.detection.encoding;
    state = decision.state;
    if (encoding && changed) {
      check.flush();
      if (isChecked) check.expect(encoding, (state?.detection.confidence ?? 0) < 0.5);
      sink?.end();
      replacedBefore += sink?.replaced ?? 0;
      sink = open?.(encoding, offset);
      spotGb18030 = encoding === 'gbk' ? createGb18030Spotter() : undefined;
    }
    for (; state && nuls > 0; nuls -= WINDOW / 2) release(new Uint8Array(WINDOW / 2));
    release(window.subarray(0, decision.length));
    if (decision.error) fail(mixed ? asDoubt(decision.error) : decision.error);
  }

  function fail(error: Error): never {
    check.flush();
    throw error;
  }

  /** Applies a decision on held bytes, and gets ready to scan those that follow. */
  function proceed(decision: Decision): void {
    const before = state;
    sample ??= createSample();
    apply(decision, held);
    const now = state as DecisionState;
    if (now !== before) {
      sample.add(held.subarray(0, decision.length));
      doubts = doubtsOf(now, sample);
      findDoubt = doubts.length > 0 ? createByteFinder(doubts) : undefined;
    }
    held.copyWithin(0, decision.length, heldLength);
    heldLength -= decision.length;
    leftOver = true;
  }

  function release(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    // A terminal's escapes are too many to decide again at each, and have ruled ISO-2022-JP out.
    const isWatched = state?.plain && state.escaped && minConfidence > 0;
    const index = isWatched ? findIso2022Start(bytes) : -1;
    if (index >= 0) {
      check.write(bytes.subarray(0, index));
      fail(iso2022Error(offset + index - 2));
    }
    if (state && spotGb18030?.(bytes)) {
      state = { ...state, detection: { ...state.detection, encoding: 'gb18030' } };
      spotGb18030 = undefined;
    }
    sample?.follow(bytes);
    offset += bytes.length;
    check.write(bytes);
  }

  /** Releases `bytes` up to the first doubt, and returns the rest. */
  function pass(bytes: Uint8Array): Uint8Array {
    const doubt = findDoubt?.(bytes) ?? -1;
    const length = doubt < 0 ? bytes.length : doubt;
    release(doubt < 0 ? bytes : bytes.subarray(0, length));
    return bytes.subarray(length);
  }

  function passLeftOver(): void {
    if (!leftOver) return;
    leftOver = false;
    const rest = pass(held.subarray(0, heldLength));
    held.copyWithin(0, heldLength - rest.length, heldLength);
    heldLength = rest.length;
  }

  /** Holds as much of `bytes` as the window has room for, and returns the rest. */
  function hold(bytes: Uint8Array): Uint8Array {
    const taken = bytes.subarray(0, WINDOW - heldLength);
    held = appendBytes(held, heldLength, taken);
    heldLength += taken.length;
    return bytes.subarray(taken.length);
  }

  const decider: Omit<Decider, 'detection' | 'alike' | 'settled' | 'replaced'> = {
    write(chunk) {
      checkBytes(chunk);
      let rest = chunk;
      while (rest.length > 0) {
        passLeftOver();
        if (state && heldLength === 0) rest = pass(rest);
        if (rest.length > 0) rest = hold(rest);
        if (heldLength < WINDOW) continue;
        const window = held.subarray(0, WINDOW);
        if (!state && leadingNuls(window) >= WINDOW - 4096) {
          held.copyWithin(0, WINDOW / 2, WINDOW);
          heldLength = WINDOW / 2;
          nuls += WINDOW / 2;
          continue;
        }
        // Deciding on half the window gives every byte 32 KiB of evidence after it, so that no
        // encoding is dropped over a word that the window's edge has cut.
        proceed(decideOn(window, boundaryFrom(window, 0, WINDOW / 2), true));
        passLeftOver();
      }
    },
    flush() {
      check.flush();
      if (heldLength === 0) return;
      const window = held.subarray(0, heldLength);
      const [{ encoding }] = weighWith(window, true).readings;
      if (encoding === null) return;
      const length = wellFormedLines(window, getCodec(isWide(encoding) ? encoding : 'utf-8'));
      if (length === 0) return;
      const decision = decideOn(window.subarray(0, length), length, true);
      const guessed = decision.state !== state && isGuess(decision.state as DecisionState);
      if (!decision.error && !guessed) proceed(decision);
    },
    end() {
      passLeftOver();
      const window = held.subarray(0, heldLength);
      heldLength = 0;
      if (window.length > 0 || !state) apply(decideOn(window, window.length, false), window);
      check.end();
      sink?.end();
    },
    skip(length) {
      check.skip(length);
      offset += length;
      sample = createSample();
    },
  };
  return withGetters(decider, {
    detection: () => state?.detection,
    alike: () => state?.alike ?? [],
    settled: () => state !== undefined && doubts.length === 0 && !spotGb18030 && heldLength === 0,
    replaced: () => replacedBefore + (sink?.replaced ?? 0),
  });
}

/** The bytes that call for a new decision. */
function doubtsOf({ detection, alike, plain, escaped }: DecisionState, sample: Sample): number[] {
  if (plain) return bytesWhere((byte) => byte >= 0x80 || (byte === ESC && !escaped));
  // A few accents do not show that a page fits the rest, even if all open ones read that alike.
  const guessedPage = detection.evidence === 'statistics' && pageOf(detection.encoding);
  return bytesWhere(
    (byte) =>
      (guessedPage && sample.isNews(byte)) ||
      alike.some((other) => !agreeOn(byte, detection.encoding, other)),
  );
}

/** Whether the bytes are taken for a code page, however well-formed they are as UTF-8. */
function isGuess({ detection, plain }: DecisionState): boolean {
  return !plain && pageOf(detection.encoding) !== null;
}

/** How many bytes at the start of `bytes` are complete, well-formed lines in a Unicode encoding. */
function wellFormedLines(bytes: Uint8Array, codec: Codec): number {
  const text = codec.createDecoder().write(bytes);
  const end = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
  return codec.encode(text.slice(0, end)).length;
}
