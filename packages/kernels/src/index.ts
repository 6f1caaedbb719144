export { createByteFinder } from './find-byte.ts';
export { markLineEnds } from './line-ends.ts';
export { onPath, type Path } from './path.ts';
export { nativeBuffer, runtimeDecodeAscii } from './runtime.ts';
export { isKernelScheme, type KernelScheme, transcodeRun } from './scheme.ts';
export { singleByteScheme } from './single-byte.ts';
export { countUtf8, utf8Scheme, validateUtf8 } from './utf8.ts';
export { utf16Scheme } from './utf16.ts';
export { utf32Scheme } from './utf32.ts';
