export type {
  Detection,
  DetectOptions,
  Evidence,
  Reading,
  Verdict,
  WeighOptions,
} from './contract.ts';
export { detect, detectAll } from './detect.ts';
export {
  createDisagreementFinder,
  findContradiction,
} from './fit/contradiction.ts';
export { createExcerpter, type Excerpts } from './fit/excerpts.ts';
export { isText } from './fit/is-text.ts';
export { findOtherStructure, findOtherWords } from './fit/misreading.ts';
export type { EncodingChange } from './fit/probe.ts';
export { createMixedDecider } from './mixed/decider.ts';
export { textCost } from './model/text/cost.ts';
export { costsInPlace } from './model/text/in-place.ts';
export { createCandidateFinder } from './stream/candidate-finder.ts';
export { checkLines } from './stream/checked-sink.ts';
export { createDecider, type Decider, type DeciderOptions } from './stream/decider.ts';
export { describeChange } from './stream/errors.ts';
export { declaredEncodings } from './structure/declaration.ts';
export { weigh } from './weigh.ts';
