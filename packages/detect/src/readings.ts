import type { Evidence, Reading } from './contract.ts';

/** A reading with no byte order mark. With no encodings, it says that the bytes are binary. */
export function readingOf(alike: string[], evidence: Evidence, confidence: number): Reading {
  return { encoding: alike[0] ?? null, bom: false, evidence, confidence, alike };
}

/** `readings` as they stand if the whole of them has only this chance. */
export function scaled(readings: readonly Reading[], chance: number): Reading[] {
  return readings.map((reading) => ({ ...reading, confidence: reading.confidence * chance }));
}

/** `readings`, best first. */
export function ranked(readings: Reading[]): Reading[] {
  return readings.sort((a, b) => b.confidence - a.confidence);
}
