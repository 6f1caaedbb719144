export type { WidthOptions } from './arguments.ts';
export { type PadToWidthOptions, padToWidth } from './pad.ts';
export { type TruncateToWidthOptions, truncateToWidth } from './truncate.ts';
export { textWidth } from './width.ts';
