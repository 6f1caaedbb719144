export { type AppendOptions, appendTextFile } from './node/append.ts';
export type { ReplaceResult } from './node/destination.ts';
export { identityAt, identityOf, statsOf } from './node/identity.ts';
export type { FileOutput } from './node/output.ts';
export { type ReplaceOptions, replaceFile } from './node/replace.ts';
export type { WriteTarget } from './node/target.ts';
export type { TextSource } from './node/text-source.ts';
export { openTextWriter, type TextWriter, type TextWriterOptions } from './node/text-writer.ts';
export { createEncoderTransform } from './node/transform.ts';
export {
  type WriteFileOptions,
  type WriteResult,
  writeTextFile,
  writeTextFileSync,
} from './node/write-file.ts';
