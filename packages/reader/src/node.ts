export { openTextFile, readFileLines, readFileLinesSync } from './node/file-lines.ts';
export type { FileInput, FilePath } from './node/file-source.ts';
export { createDecoderTransform } from './node/transform.ts';
export { pumpFile, readTextFile, readTextFileSync } from './node/whole-file.ts';
