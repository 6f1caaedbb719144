import type { Repair, RepairStep } from './contract.ts';

/** The mistakes that the lines nearby were garbled by. A line is likelier to have them too. */
export interface Neighbours {
  /** Whether any has had a repair. */
  isGarbled(): boolean;
  /** Whether any was UTF-8 that was misread. */
  hasUtf8(): boolean;
  /** The page of the caller's language, unless that is windows-1252. It has credit throughout. */
  readonly hintedPage: string | undefined;
  /** The code pages to try, whatever detection says of the line alone. */
  pages(): string[];
  /** How far, in nats, they lower the bar for a mistake. */
  credit(step: RepairStep): number;
  /** Takes note of one more line that goes beyond ASCII, by its repairs. */
  note(repairs: readonly Repair[]): void;
}

/** The credit that a line gives to each of its mistakes. */
const CREDIT = 5;
/** The share of it that is left after each further line that has that mistake, and that has not. */
const KEPT_WITH = 0.8;
const KEPT_WITHOUT = 0.5;
const LEAST_CREDIT = 1.5;
const LANGUAGE_CREDIT = 4;

/** Starts with no neighbours. */
export function createNeighbours(page: string | undefined): Neighbours {
  const credits = new Map<string, number>();
  // Lines of one file differ in whether they show that they were read as Latin-1.
  const keyOf = ({ written, readAs }: RepairStep): string =>
    written === 'utf-8' ? `as ${readAs}` : written;
  return {
    hintedPage: page,
    isGarbled: () => credits.size > 0,
    hasUtf8: () => [...credits.keys()].some((key) => key.startsWith('as ')),
    pages: () => [...credits.keys()].filter((key) => !key.startsWith('as ')),
    credit: (step) =>
      (credits.get(keyOf(step)) ?? 0) + (step.written === page ? LANGUAGE_CREDIT : 0),
    note(repairs) {
      const made = new Set<string>();
      for (const { steps } of repairs) for (const step of steps) made.add(keyOf(step));
      for (const [key, credit] of credits) {
        if (made.has(key)) continue;
        if (credit * KEPT_WITHOUT < LEAST_CREDIT) credits.delete(key);
        else credits.set(key, credit * KEPT_WITHOUT);
      }
      for (const key of made) credits.set(key, (credits.get(key) ?? 0) * KEPT_WITH + CREDIT);
    },
  };
}
