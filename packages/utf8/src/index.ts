export { utf8, utf8Sig } from './codecs.ts';
export { GrowableText, Utf8Text } from './growable-text.ts';
export { isUtf8, utf8Length } from './scan.ts';
