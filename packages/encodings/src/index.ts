export { getCodec } from './codecs.ts';
export { hints } from './hints.ts';
export type { EncodingLabels, Label } from './label-table.ts';
export { listEncodings } from './labels.ts';
export { ansiCodePage, oemCodePage } from './locales.ts';
export { encodingName, requireEncodingName } from './names.ts';
export { type Traits, traitsOf } from './traits.ts';
