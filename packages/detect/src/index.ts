export type {
  Detection,
  DetectOptions,
  Evidence,
  Reading,
  Verdict,
  WeighOptions,
} from './contract.ts';
export { detect, detectAll } from './detect.ts';
export { createDecider, type Decider, type DeciderOptions } from './stream/decider.ts';
export { declaredEncodings } from './structure/declaration.ts';
export { weigh } from './weigh.ts';
