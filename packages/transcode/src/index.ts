export {
  createTranscodeSink,
  type TranscodeOptions,
  type TranscodeResult,
} from './sink.ts';
export { createTranscoderStream } from './stream.ts';
export { createTranscoder, type Transcoder, transcode } from './transcode.ts';
