import { type Bom, bomFor } from '@x/bom';
import {
  type ByteSink,
  bomPolicyOf,
  bytesOf,
  type Codec,
  createBomGate,
  isBomCodec,
  withGetters,
} from '@x/codec';
import type { Encodings } from './encodings.ts';
import { withMixedHint } from './mixed-hint.ts';
import { checkOptions, type ReadOptions, type TextInfo, type WithInfo } from './options.ts';

/** The incremental core of every read: bytes in, and out again under the codec that reads them. */
export interface ReadSink extends ByteSink, WithInfo {
  /** Releases held lines that are complete and well-formed Unicode. */
  flush(): void;
  /** Leaves out the next `length` bytes, if nothing in them could change the encoding. */
  skip(length: number): boolean;
}

/** What comes after the BOM gate: a decider, a check of each line, or the sink of one codec. */
interface Step extends ByteSink {
  flush?(): void;
  skip?(length: number): void;
  readonly settled?: boolean;
  readonly detection?: Omit<TextInfo, 'replaced'> | undefined;
}

/** Applies the BOM policy, and finds the encoding among `encodings`. See `createReadSink`. */
export function readSinkWith(
  encodings: Encodings,
  options: ReadOptions | undefined,
  open: (codec: Codec, offset: number) => ByteSink,
  declared?: string,
): ReadSink {
  const checked = checkOptions(options);
  const codec = codecOf(encodings, checked.encoding);
  const wrapper = codec && isBomCodec(codec) ? codec : undefined;
  const given = wrapper?.base ?? codec;
  const policy = bomPolicyOf(checked.bomPolicy ?? wrapper?.bomPolicy);
  checkDetectionOptions(encodings, checked);
  const { getCodec, createDecider, checkLines, createMixedDecider } = encodings;
  const { candidates, language, minConfidence, mixed, onEncodingChange } = checked;
  const detecting = { getCodec, candidates, language, declared, minConfidence, onEncodingChange };
  const openByName = (name: string, offset: number): ByteSink =>
    open(name === given?.name ? given : getCodec(name), offset);
  let known: Omit<TextInfo, 'replaced'> | undefined;
  let step: Step | undefined;

  function start(bom: Bom | undefined): Step {
    const kept = bom && policy === 'keep';
    const offset = bom?.length ?? 0;
    const codec = bom ? getCodec(bom.encoding) : given;
    if (codec) {
      known = {
        encoding: codec.name,
        bom: !!bom && !kept,
        evidence: bom ? 'bom' : 'given',
        confidence: 1,
      };
    }
    const sink = codec && (kept || !mixed) ? open(codec, kept ? 0 : offset) : undefined;
    if (kept) sink?.write(bomFor(bom.encoding));
    if (mixed && createMixedDecider) {
      sink?.end();
      const opening = { offset, marked: bom?.encoding, given: given?.name };
      return createMixedDecider(opening, detecting, openByName);
    }
    if (!codec || !sink) return createDecider(detecting, openByName);
    const isChecked = onEncodingChange || (!given && minConfidence !== 0);
    return isChecked ? checkLines(codec.name, offset, detecting, sink) : sink;
  }

  // Where the encoding is left to us, a mark names it even if it is to stay in the text.
  const gate = createBomGate(policy === 'keep' && !given ? 'use' : policy, (bom) => {
    step = start(bom);
    return step;
  });

  function attempt(action: () => void): void {
    try {
      action();
    } catch (error) {
      throw mixed ? error : withMixedHint(error);
    }
  }

  const steps: Omit<ReadSink, 'replaced' | 'info'> = {
    write: (chunk) => attempt(() => gate.write(bytesOf(chunk))),
    flush: () => attempt(() => step?.flush?.()),
    end: () => attempt(gate.end),
    skip(length) {
      const isSettled = !mixed && (step?.settled ?? known !== undefined);
      if (isSettled) step?.skip?.(length);
      return isSettled;
    },
  };
  return withGetters(steps, {
    replaced: () => gate.replaced,
    info() {
      const found = step?.detection;
      if (!found || !known) {
        const decision = found ?? known;
        return decision && { ...decision, replaced: gate.replaced };
      }
      const evidence = found.encodings?.[0] === known.encoding ? known.evidence : found.evidence;
      return { ...found, bom: known.bom, evidence, replaced: gate.replaced };
    },
  });
}

function codecOf({ getCodec }: Encodings, encoding: string | Codec = 'auto'): Codec | undefined {
  if (typeof encoding === 'string') return encoding === 'auto' ? undefined : getCodec(encoding);
  if (typeof encoding?.createDecoder === 'function') return encoding;
  throw new TypeError('encoding must be a label or a Codec');
}

/** A wrong option fails at once, not on the first input that happens to need it. */
function checkDetectionOptions(
  { getCodec, createMixedDecider }: Encodings,
  { candidates, language, minConfidence = 0, mixed = false, onEncodingChange }: ReadOptions,
): void {
  if (typeof mixed !== 'boolean') throw new TypeError('mixed must be true or false');
  if ((mixed || onEncodingChange) && !createMixedDecider) {
    throw new RangeError('mixed and onEncodingChange need the full entry, @x/reader');
  }
  if (onEncodingChange !== undefined && typeof onEncodingChange !== 'function') {
    throw new TypeError('onEncodingChange must be a function');
  }
  if (candidates !== undefined) {
    if (!Array.isArray(candidates)) throw new TypeError('candidates must be an array of labels');
    if (candidates.length === 0) throw new RangeError('candidates must name an encoding');
    for (const label of candidates) getCodec(label);
  }
  if (language !== undefined && typeof language !== 'string') {
    throw new TypeError("language must be a tag such as 'pl'");
  }
  if (typeof minConfidence !== 'number') throw new TypeError('minConfidence must be a number');
  if (!(minConfidence >= 0 && minConfidence <= 1)) {
    throw new RangeError(`minConfidence must be from 0 to 1, not ${minConfidence}`);
  }
}
