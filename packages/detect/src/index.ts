export type {
  Detection,
  DetectOptions,
  Evidence,
  Reading,
  Verdict,
  WeighOptions,
} from './contract.ts';
export { createDecider, type Decider, type DeciderOptions } from './decider.ts';
export { declaredEncodings } from './declaration.ts';
export { detect, detectAll } from './detect.ts';
export { weigh } from './weigh.ts';
