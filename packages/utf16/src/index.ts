export { utf16, utf16be, utf16le } from './codecs.ts';
export { Utf16Text } from './text.ts';
export { utf16Units } from './units.ts';
