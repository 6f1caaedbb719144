import { explain, OutputError, Skip } from '../output/failures.ts';
import { complain, isQuiet, note } from '../output/messages.ts';
import { print } from '../output/print.ts';
import { counted } from '../output/printable.ts';
import { withProgress } from '../output/progress.ts';
import { mayReachScreen } from '../output/stdout.ts';
import { isTerminal } from '../output/terminal.ts';
import { type Input, nameOf } from './input.ts';

/** What became of one file. */
export interface Outcome {
  /** What the summary counts it as. With `failed`, the exit status is 1. */
  status: string;
  /** For standard output. */
  lines?: string[];
  note?: string;
}

/** How to run a batch. */
export interface BatchOptions {
  /** How many files may be under way at once. They are still reported in order. Default 1. */
  parallel?: number;
  /** The work writes text to standard output, so it has no summary if all goes well. */
  streaming?: boolean;
  /** Once it is aborted, no further file is started. */
  signal?: AbortSignal;
  /** Lines for standard output after those of the last file. */
  footer?: () => string[];
}

/** Small files never wait, so timers and signals are given a turn this often. */
const TURN_MS = 50;

/** How many files have each status. */
export type Tally = Map<string, number>;

/** Does `work` on each input, reports it, and sums up. */
export async function runBatch<Item extends Input>(
  inputs: Item[],
  work: (input: Item) => Promise<Outcome>,
  options: BatchOptions = {},
): Promise<void> {
  const tally = await workThrough(inputs, work, options);
  const uneventful = options.streaming && !tally.has('failed') && !tally.has('skipped');
  if (inputs.length === 0 || !uneventful) sumUp(tally, inputs.length);
}

/** Says what became of a batch. Files that the tally lacks were not done. */
export function sumUp(tally: Tally, total: number): void {
  if (total === 0) note('found no files');
  else if (total > 1) note(summarise(tally, total));
}

/** The same as `runBatch`, without the summary. */
export async function workThrough<Item extends Input>(
  inputs: Item[],
  work: (input: Item) => Promise<Outcome>,
  { parallel = 1, streaming = false, signal, footer }: BatchOptions = {},
): Promise<Tally> {
  const tally: Tally = new Map();

  function record(status: string): void {
    tally.set(status, (tally.get(status) ?? 0) + 1);
    if (status === 'failed') process.exitCode = 1;
  }

  /** Does the work at once, and gives what reports it when its turn comes. */
  async function start(input: Item): Promise<() => void | Promise<void>> {
    try {
      if (input.obstacle) throw input.obstacle;
      const outcome = await work(input);
      return async () => {
        record(outcome.status);
        await print(outcome.lines ?? []);
        if (outcome.note) note(outcome.note);
      };
    } catch (error) {
      return () => reportError(error, nameOf(input));
    }
  }

  function reportError(error: unknown, name: string): void {
    if (error instanceof OutputError) throw error;
    if (signal?.aborted) return;
    record(error instanceof Skip ? 'skipped' : 'failed');
    if (error instanceof Skip) note(`skipped ${name} (${error.message})`);
    else complain(...explain(error, name));
  }

  async function runAll(): Promise<void> {
    const running: ReturnType<typeof start>[] = [];
    let lastTurn = Date.now();
    try {
      for (const input of inputs) {
        if (Date.now() - lastTurn > TURN_MS) {
          await new Promise(setImmediate);
          lastTurn = Date.now();
        }
        if (signal?.aborted) break;
        running.push(start(input));
        if (running.length === parallel) await (await running.shift())?.();
      }
      while (running.length > 0) await (await running.shift())?.();
    } finally {
      await Promise.all(running);
    }
  }

  const barless = isQuiet() || (streaming && mayReachScreen()) || inputs.some(isLive);
  await (barless ? runAll() : withProgress(totalSize(inputs), runAll()));
  await print(footer?.() ?? []);
  return tally;
}

/** Someone may be typing it. */
function isLive({ path }: Input): boolean {
  return path === '-' && isTerminal(0);
}

function totalSize(inputs: Input[]): number | undefined {
  if (inputs.some(({ file, obstacle }) => !file && !obstacle)) return undefined;
  return inputs.reduce((sum, { file, obstacle }) => sum + (obstacle ? 0 : (file?.size ?? 0)), 0);
}

function summarise(tally: Tally, total: number): string {
  const rank = (status: string): number => ['unchanged', 'skipped', 'failed'].indexOf(status);
  const rows = [...tally].sort(([a], [b]) => rank(a) - rank(b));
  const rest = total - rows.reduce((sum, [, count]) => sum + count, 0);
  if (rest > 0) rows.push(['not done', rest]);
  return `${counted(total, 'file')}: ${rows.map(([status, count]) => `${count} ${status}`).join(', ')}`;
}
