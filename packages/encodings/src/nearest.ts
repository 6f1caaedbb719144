import { labelKey } from './label-table.ts';
import { listEncodings } from './labels.ts';

/**
 * The known label that is the fewest slips of the hand away, if those are few: one in three
 * characters, and two at most. A name wins a tie with an alias.
 */
export function nearestLabel(label: string): string | undefined {
  const key = labelKey(label);
  const encodings = listEncodings();
  const known = [
    ...encodings.map(({ name }) => name),
    ...encodings.flatMap(({ labels }) => labels),
  ];
  const distances = known.map((other) => editDistance(key, labelKey(other)));
  const least = Math.min(...distances);
  return least <= Math.min(2, key.length / 3) ? known[distances.indexOf(least)] : undefined;
}

/** Optimal string alignment: an insertion, a deletion, a change or a swap of neighbours costs 1. */
function editDistance(from: string, to: string): number {
  const rows = [[...Array(to.length + 1).keys()]];
  for (let i = 1; i <= from.length; i++) {
    const above = rows[i - 1];
    const row = [i];
    for (let j = 1; j <= to.length; j++) {
      const change = from[i - 1] === to[j - 1] ? 0 : 1;
      row[j] = Math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + change);
      const swapped = i > 1 && j > 1 && from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1];
      if (swapped) row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
    }
    rows.push(row);
  }
  return rows[from.length][to.length];
}
