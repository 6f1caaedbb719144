export { createSinkTransform } from '@x/codec/node';
export { diagnoseFile } from '@x/diagnose/node';
export {
  createDecoderTransform,
  type FileInput,
  type FilePath,
  openTextFile,
  pumpFile,
  readFileLines,
  readFileLinesSync,
  readTextFile,
  readTextFileSync,
} from '@x/reader/node';
export {
  createTranscoderTransform,
  type TranscodeFileOptions,
  transcodeFile,
} from '@x/transcode/node';
export {
  type AppendOptions,
  appendTextFile,
  createEncoderTransform,
  type FileOutput,
  openTextWriter,
  type ReplaceOptions,
  type ReplaceResult,
  replaceFile,
  type TextSource,
  type TextWriter,
  type TextWriterOptions,
  type WriteFileOptions,
  type WriteResult,
  type WriteTarget,
  writeTextFile,
  writeTextFileSync,
} from '@x/writer/node';
