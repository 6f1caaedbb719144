export { countByte, createByteFinder } from './find-byte.ts';
export type { Progress } from './form.ts';
export { decodeIso2022Jp, encodeIso2022Jp } from './iso-2022-jp.ts';
export { markLineEnds, searchLineEnds } from './line-ends.ts';
export { type MultiByteEncoding, multiByteScheme } from './multi-byte.ts';
export {
  createOddByteFinder,
  createOddUnitFinder,
  type Neighbours,
  type OddityFinder,
} from './odd-bytes.ts';
export { onPath, type Path } from './path.ts';
export { createLineEndRewriter } from './rewrite-line-ends.ts';
export { createTextDecoder, nativeBuffer, runtimeDecodeAscii } from './runtime.ts';
export { isKernelScheme, type KernelScheme, transcodeRun } from './scheme.ts';
export { singleByteScheme } from './single-byte.ts';
export { type StatefulEncoding, statefulScheme } from './stateful.ts';
export { type TalliedRun, type Tally, tallyRun } from './tally.ts';
export { checkUtf8Run, countUtf8, utf8Scheme, validateUtf8 } from './utf8.ts';
export { utf16Scheme } from './utf16.ts';
export { utf32Scheme } from './utf32.ts';
