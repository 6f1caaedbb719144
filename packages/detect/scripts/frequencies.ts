import type { Source } from './sources.ts';

/** How much each kind of text counts. Running text has the function words that lists lack. */
const weights: Record<Source['kind'], number> = {
  prose: 3,
  messages: 1.5,
  keywords: 3,
  places: 0.4,
  names: 2,
};

/** Counts are raised to this power, since each source repeats the words of its own subject. */
const DAMPING = 0.8;
/** A source of fewer items than this counts for less. */
const AMPLE = 500;

/** The frequency of each item that `split` finds in the sources. They add up to 1. */
export function frequenciesOf(
  sources: Source[],
  split: (text: string) => Iterable<string>,
): Map<string, number> {
  const blend = new Map<string, number>();
  for (const { kind, texts } of sources) {
    const counts = new Map<string, number>();
    for (const text of texts) for (const item of split(text)) add(counts, item, 1);
    const weight = weights[kind] * Math.min(1, sum(counts.values()) / AMPLE);
    for (const [item, count] of counts) counts.set(item, count ** DAMPING);
    for (const [item, share] of normalized(counts)) add(blend, item, weight * share);
  }
  return normalized(blend);
}

/** Adds `amount` to the count of `item`. */
export function add<T>(counts: Map<T, number>, item: T, amount: number): void {
  counts.set(item, (counts.get(item) ?? 0) + amount);
}

/** The total of `values`. */
export function sum(values: Iterable<number>): number {
  return [...values].reduce((total, value) => total + value, 0);
}

/** `counts` scaled to add up to 1. */
export function normalized<T>(counts: Map<T, number>): Map<T, number> {
  const total = sum(counts.values());
  return new Map([...counts].map(([item, count]) => [item, count / total]));
}
