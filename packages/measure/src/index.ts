export { type Classification, classify } from './classify.ts';
export { count, measure } from './lengths.ts';
export { createMeasurer, type Measurer } from './measurer.ts';
export { convertOffset } from './offsets.ts';
export { type TruncateOptions, truncate } from './truncate.ts';
export type { Unit } from './units.ts';
