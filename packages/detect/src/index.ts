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
  isUtf8BeyondAscii,
} from './fit/contradiction.ts';
export {
  createChangeWatcher,
  createTailWatcher,
  findEncodingChange,
} from './fit/encoding-change.ts';
export { createCandidateFinder } from './stream/candidate-finder.ts';
export { createDecider, type Decider, type DeciderOptions } from './stream/decider.ts';
export { declaredEncodings } from './structure/declaration.ts';
export { weigh } from './weigh.ts';
