export { utf32, utf32be, utf32le } from './codecs.ts';
export { Utf32Text } from './text.ts';
export { utf32Units } from './units.ts';
