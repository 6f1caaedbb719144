import { bomFor, type UnicodeEncoding } from '@x/bom';
import {
  AmbiguousError,
  type ByteSink,
  type Codec,
  decodeInto,
  type Sink,
  TextError,
  withGetters,
} from '@x/codec';
import { describeChange, type EncodingChange } from '@x/detect';
import { traitsOf } from '@x/encodings';
import { createReadSink, type ReadOptions, type ReadSink, type TextInfo } from '@x/reader';
import { resolveWriteOptions, type WithTransliterated, type WriteOptions } from '@x/writer';
import { requirePlainLineEnds, rewriteLineEnds } from './line-ends.ts';

/**
 * Copies an input, and changes only its line ends and its byte order mark. The bytes are not turned
 * into text and back, so damage stays, and so does the choice between two codes for one character.
 */
export function createKeepingSink(
  options: ReadOptions & WriteOptions,
  emit: (bytes: Uint8Array) => void,
): Omit<ReadSink, 'skip'> & WithTransliterated {
  const { newline, errors } = resolveWriteOptions({ ...options, encoding: undefined });
  const { bom, bomPolicy, minConfidence = 0.9 } = options;
  let output: Sink<Uint8Array> | undefined;

  function open(codec: Codec, offset: number): ByteSink {
    const info = reader.info as TextInfo;
    const { form, stateful } = traitsOf(codec);
    if (!hasAsciiLineEnds(codec.name) && info.confidence < minConfidence)
      throw weakGuess(info, offset);
    if (bom && !form) throw noMarkIn(codec);
    if (!output && (bom ?? info.bom)) emit(bomFor(codec.name as UnicodeEncoding));
    output ??= rewriteLineEnds(codec, newline, emit);

    const checks: Sink<Uint8Array>[] = [];
    // A new mark would vouch for the encoding.
    if (bom && !info.bom) checks.push(decodeInto(codec, errors, offset, () => {}));
    if (stateful && newline !== 'keep') checks.push(requirePlainLineEnds(codec));
    return {
      write(chunk) {
        for (const check of checks) check.write(chunk);
        if (chunk.length > 0) output?.write(chunk);
      },
      end() {
        for (const check of checks) check.end();
      },
      replaced: 0,
    };
  }

  function onEncodingChange(change: EncodingChange): void {
    const addsMark = bom && !reader.info?.bom;
    if (addsMark || ![change.from, change.to].every(hasAsciiLineEnds)) throw twoEncodings(change);
  }

  const reader = createReadSink(
    {
      ...options,
      bomPolicy: bomPolicy === 'keep' ? 'use' : bomPolicy,
      minConfidence: 0,
      mixed: false,
      onEncodingChange:
        options.onEncodingChange ?? (minConfidence > 0 ? onEncodingChange : undefined),
    },
    open,
  );

  const sink = {
    write: reader.write,
    flush: reader.flush,
    end() {
      reader.end();
      output?.end();
    },
    replaced: 0,
    transliterated: 0,
  };
  return withGetters(sink, { info: () => reader.info });
}

/** Among the encodings that have, neither a wrong guess nor a change from one to another does harm. */
function hasAsciiLineEnds(encoding: string): boolean {
  const { unitWidth, ebcdic } = traitsOf(encoding);
  return unitWidth === 1 && !ebcdic;
}

function twoEncodings(change: EncodingChange): AmbiguousError {
  return new AmbiguousError(
    'two-encodings',
    `Two encodings in one input: ${describeChange(change)}`,
    'Pass mixed: true, and name the encoding to write',
    change.offset,
    [change.to, change.from].map((encoding) => ({ encoding, confidence: 0.5, preview: '' })),
  );
}

function weakGuess({ encoding, confidence }: TextInfo, offset: number): AmbiguousError {
  return new AmbiguousError(
    'weak-guess',
    `Cannot tell the encoding at byte offset ${offset}: it may be ${encoding}`,
    'Name it with from',
    offset,
    [{ encoding, confidence, preview: '' }],
  );
}

function noMarkIn({ name }: Codec): TextError {
  return new TextError(
    'ERR_ENCODING_MISMATCH',
    `The encoding is ${name}, which has no byte order mark`,
    'Name a Unicode encoding to write',
  );
}
