export { countUtf8, findByte } from './scan';
export { buildShuffles } from './shuffles';
export { decodeSingleByte, encodeSingleByte } from './single-byte';
export { decodeUtf8 } from './utf8-decode';
export { encodeUtf8 } from './utf8-encode';
export { checkUnits, narrowUnits, swapBytes } from './utf16';
export { decodeUtf32, encodeUtf32 } from './utf32';
