import type { Bytes } from '@x/codec';
import type { Detection, DetectOptions, Reading } from './contract.ts';
import { weigh } from './weigh.ts';

/** The encoding that `bytes` are most likely in. */
export function detect(bytes: Bytes, options?: DetectOptions): Detection {
  return detectionOf(weigh(bytes, options).readings[0]);
}

/** Every plausible answer, best first. Encodings that give the same text count as one. */
export function detectAll(bytes: Bytes, options?: DetectOptions): Detection[] {
  return weigh(bytes, options).readings.map(detectionOf);
}

function detectionOf({ encoding, bom, evidence, confidence }: Reading): Detection {
  return { encoding, bom, evidence, confidence };
}
