import { type Bytes, bytesOf, collectOutput, createByteCollector, type OwnBytes } from '@x/codec';
import type { WithTransliterated } from '@x/writer';
import {
  createTranscodeSink,
  type TranscodeInfo,
  type TranscodeOptions,
  type TranscodeResult,
  type TranscodeSink,
} from './sink.ts';
import { transcodeWhole } from './whole.ts';

/**
 * Converts bytes that come in chunks; where they are cut changes nothing. On damage or a character
 * that cannot be written, `write` returns the good bytes before it and every later call throws.
 */
export interface Transcoder<Input = Uint8Array> extends Pick<TranscodeSink, 'info'> {
  /** The caller may reuse `chunk` afterwards, and owns the bytes returned. */
  write(chunk: Input): OwnBytes;
  /** Releases held lines that are complete and well-formed Unicode. */
  flush(): OwnBytes;
  end(): OwnBytes;
  /** Damaged sequences and characters that could not be written, added up. */
  readonly replaced: number;
}

/** Converts a whole input. Beside the new bytes, the result says what the old ones were. */
export function transcode(input: Bytes, options?: TranscodeOptions): TranscodeResult {
  const bytes = bytesOf(input);
  const whole = transcodeWhole(bytes, options);
  if (whole) return whole;
  const output = createByteCollector();
  const sink = createTranscodeSink(options, output.push);
  sink.write(bytes);
  sink.end();
  return { ...(sink.info as TranscodeInfo), bytes: output.take() };
}

/** Creates a transcoder for one input. */
export function createTranscoder(
  options?: TranscodeOptions,
): Transcoder<Bytes> & WithTransliterated {
  const output = createByteCollector();
  const sink = createTranscodeSink(options, output.push);
  const transcoder = Object.assign(collectOutput(sink, output.take), { transliterated: 0 });
  return Object.defineProperty(transcoder, 'transliterated', { get: () => sink.transliterated });
}
