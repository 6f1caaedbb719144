import { bomFor } from '@x/bom';
import {
  type ByteSink,
  bomPolicyOf,
  bytesOf,
  type Codec,
  createBomGate,
  isBomCodec,
} from '@x/codec';
import type { Encodings } from './encodings.ts';
import { checkOptions, type ReadOptions, type TextInfo, type WithInfo } from './options.ts';

/** The incremental core of every read: bytes in, and out again under the codec that reads them. */
export interface ReadSink extends ByteSink, WithInfo {
  /** Releases held lines that are complete and well-formed Unicode. */
  flush(): void;
  /** Leaves out the next `length` bytes, if nothing in them could change the encoding. */
  skip(length: number): boolean;
}

/** Applies the BOM policy, and finds the encoding among `encodings`. See `createReadSink`. */
export function readSinkWith(
  encodings: Encodings,
  options: ReadOptions | undefined,
  open: (codec: Codec, offset: number) => ByteSink,
  declared?: string,
): ReadSink {
  const { encoding, bomPolicy, candidates, language, minConfidence } = checkOptions(options);
  const { getCodec, createDecider } = encodings;
  const codec = codecOf(encodings, encoding);
  const wrapper = codec && isBomCodec(codec) ? codec : undefined;
  const given = wrapper?.base ?? codec;
  const policy = bomPolicyOf(bomPolicy ?? wrapper?.bomPolicy);
  checkDetectionOptions(encodings, options ?? {});
  let known: Omit<TextInfo, 'replaced'> | undefined;
  let decider: ReturnType<Encodings['createDecider']> | undefined;

  // Where the encoding is left to us, a mark names it even if it is to stay in the text.
  const gate = createBomGate(policy === 'keep' && !given ? 'use' : policy, (bom) => {
    if (bom) {
      const dropped = policy !== 'keep';
      known = { encoding: bom.encoding, bom: dropped, evidence: 'bom', confidence: 1 };
      const sink = open(getCodec(bom.encoding), dropped ? bom.length : 0);
      if (!dropped) sink.write(bomFor(bom.encoding));
      return sink;
    }
    if (given) {
      known = { encoding: given.name, bom: false, evidence: 'given', confidence: 1 };
      return open(given, 0);
    }
    decider = createDecider(
      { getCodec, candidates, language, declared, minConfidence },
      (name, offset) => open(getCodec(name), offset),
    );
    return decider;
  });

  return {
    write: (chunk) => gate.write(bytesOf(chunk)),
    flush: () => decider?.flush(),
    end: gate.end,
    skip(length) {
      if (decider?.settled) decider.skip(length);
      return decider?.settled ?? known !== undefined;
    },
    get replaced() {
      return gate.replaced;
    },
    get info() {
      const decision = known ?? decider?.detection;
      return decision && { ...decision, replaced: gate.replaced };
    },
  };
}

function codecOf({ getCodec }: Encodings, encoding: string | Codec = 'auto'): Codec | undefined {
  if (typeof encoding === 'string') return encoding === 'auto' ? undefined : getCodec(encoding);
  if (typeof encoding?.createDecoder === 'function') return encoding;
  throw new TypeError('encoding must be a label or a Codec');
}

/** A wrong option fails at once, not on the first input that happens to need it. */
function checkDetectionOptions(
  { getCodec }: Encodings,
  { candidates, language, minConfidence = 0 }: ReadOptions,
): void {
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
