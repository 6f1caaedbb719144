export {
  createTranscodeSink,
  type TranscodeInfo,
  type TranscodeOptions,
  type TranscodeResult,
} from './sink.ts';
export { createTranscoderStream } from './stream.ts';
export { createTranscoder, type Transcoder, transcode } from './transcode.ts';
