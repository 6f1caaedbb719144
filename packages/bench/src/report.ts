/** One measured figure. */
export interface Row {
  /** What was measured, and beside which peer. It is the same on every runtime. */
  job: string;
  figure: number;
  /** `×` is a ratio: our speed over the peer's, unless the job says otherwise. */
  unit: '×' | '%' | 'ms' | 'MiB' | 'KB';
  atLeast?: number;
  atMost?: number;
  /** Lines for the console alone, such as the figure of each script or the files missed. */
  details?: string[];
}

/** The rows of one suite, by the name of the runtime that they were measured on. */
export type Results = Record<string, Row[]>;

/** Whether a figure falls short of its target. */
export function misses({ figure, atLeast = -Infinity, atMost = Infinity }: Row): boolean {
  return figure < atLeast || figure > atMost;
}

function cell(row: Row | undefined): string {
  if (!row) return '';
  const { figure, unit, atLeast, atMost } = row;
  const digits = unit === '×' && figure < 10 ? 2 : figure < 100 ? 1 : 0;
  const shown = `${figure.toFixed(digits)}${unit === '×' || unit === '%' ? '' : ' '}${unit}`;
  const target =
    atLeast !== undefined ? ` (≥ ${atLeast})` : atMost !== undefined ? ` (≤ ${atMost})` : '';
  return (misses(row) ? `**${shown}**` : shown) + target;
}

/** A Markdown table with a column a runtime. Targets stand in brackets, and misses in bold. */
export function table(results: Results): string {
  const columns = Object.values(results);
  const jobs = new Set(columns.flat().map(({ job }) => job));
  const lines = [
    ['Job', ...Object.keys(results)],
    ['---', ...columns.map(() => '---')],
    ...Array.from(jobs, (job) => [
      job,
      ...columns.map((rows) => cell(rows.find((row) => row.job === job))),
    ]),
  ];
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** Whether a row is among those that the pattern in BENCH_ONLY picks. */
export function isWanted(job: string): boolean {
  return new RegExp(process.env.BENCH_ONLY ?? '').test(job);
}
