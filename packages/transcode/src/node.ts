export { type TranscodeFileOptions, transcodeFile } from './node/transcode-file.ts';
export { createTranscoderTransform } from './node/transform.ts';
