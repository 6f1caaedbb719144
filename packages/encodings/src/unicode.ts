export { traitsOf } from './traits.ts';
export { getUnicodeCodec } from './unicode-codecs.ts';
