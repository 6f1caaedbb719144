export { type Classification, classify } from './classify.ts';
export { count, createMeasurer, type Measurer, measure } from './lengths.ts';
export { convertOffset } from './offsets.ts';
export { type TruncateOptions, truncate } from './truncate.ts';
export type { Unit } from './units.ts';
