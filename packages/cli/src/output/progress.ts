import type { SingleBar } from 'cli-progress';
import { takesEscapes } from './terminal.ts';

/** Work that is over sooner shows no bar. */
const DELAY_MS = 400;
const REDRAW_MS = 100;

let bar: SingleBar | undefined;
let bytesDone = 0;

/**
 * Shows a bar on standard error while `work` runs, if that is a terminal. `total` is in bytes, and
 * undefined if unknown. The bar changes no mode of the terminal, so a kill leaves nothing to restore.
 */
export async function withProgress(total: number | undefined, work: Promise<void>): Promise<void> {
  let over = false;
  let timer = setTimeout(draw, DELAY_MS);

  async function draw(): Promise<void> {
    if (!takesEscapes(2)) return;
    bar ??= await createBar(total);
    if (over) return;
    if (bar.isActive) bar.update(bytesDone);
    else bar.start(total ?? 0, bytesDone);
    timer = setTimeout(draw, REDRAW_MS);
  }

  try {
    await work;
  } finally {
    over = true;
    clearTimeout(timer);
    hideProgress();
  }
}

/** Counts bytes of input as done. */
export function advanceProgress(bytes: number): void {
  bytesDone += bytes;
}

/** Clears the bar's line for other output. The next redraw brings it back. */
export function hideProgress(): void {
  if (bar?.isActive) bar.stop();
}

async function createBar(total: number | undefined): Promise<SingleBar> {
  const { SingleBar, Presets } = (await import('cli-progress')).default;
  const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(1);
  return new SingleBar(
    {
      format: total ? '{bar} {percentage}%  {value} of {total} MB' : '{value} MB',
      formatValue: (value, _, type) => (type === 'percentage' ? `${value}` : megabytes(value)),
      barsize: 30,
      clearOnComplete: true,
      linewrap: true,
    },
    Presets.shades_classic,
  );
}
