export { anyBytes } from './any-bytes.ts';
export { chunkings, hex } from './chunkings.ts';
export { type Decoded, expectDecoding, runDecoder } from './decoding.ts';
export { type Encoded, expectEncoding } from './encoding.ts';
export { onBothPaths, seeded } from './paths.ts';
